import type { RawReply } from '@tillgate/contract';

export const HOME: RawReply = {
  contentType: 'text/html; charset=utf-8',
  headers: { 'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:" },
  body: `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Tillgate</title>
<link rel="icon" href="data:,">
<style>
main { max-width: 380px; margin: 20vh auto 0; padding: 0 16px; font: 16px/1.5 system-ui, sans-serif; }
a { display: block; margin: 12px 0; padding: 14px 18px; border: 1px solid #8885; border-radius: 12px; color: inherit; text-decoration: none; }
a:hover { border-color: #5146e0; }
strong { display: block; }
</style>
<main>
<h1>Tillgate</h1>
<a href="dashboard"><strong>Dashboard</strong> Sign in with an API key</a>
<a href="docs"><strong>API reference</strong> Every operation and error</a>
</main>
</html>`,
};
