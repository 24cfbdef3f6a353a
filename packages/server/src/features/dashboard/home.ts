import type { RawReply } from '@tillgate/contract';

const MODES = {
  sandbox: 'This is a <b>sandbox</b> gateway. Its chains, banks and cards are simulated, and no real money moves.',
  live: 'This is a <b>live</b> gateway. If you came to pay, follow the link that the shop gave you.',
};

const POLICY = "default-src 'none'; style-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'";

/** Its links are relative, so that it works under a proxy's sub-path. */
export const homePage = (mode: keyof typeof MODES): RawReply => ({
  contentType: 'text/html; charset=utf-8',
  headers: { 'Content-Security-Policy': POLICY },
  body: `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tillgate</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="docs/assets/docs.css">
<main class="front">
<h1>Tillgate</h1>
<p>${MODES[mode]}</p>
<div class="cards">
<a href="docs/guides/first-payment.html"><b>Your first payment</b> From an invoice to a verified webhook in ten minutes</a>
<a href="dashboard"><b>Dashboard</b> Sign in with an API key to see balances, invoices and webhooks</a>
<a href="docs"><b>API reference</b> Every operation, event and error, with a form to try each request</a>
<a href="docs/guides/index.html"><b>Guides</b> For integrators, frontend developers and operators</a>
<a href="openapi.json"><b>OpenAPI document</b> To generate a client, or import into a tool</a>
<a href="docs/guides/recovery.html"><b>Lost your key?</b> How to replace an API key or the operator token</a>
</div>
</main>
</html>`,
});
