import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { RawReply } from '@tillgate/contract';
import type { Feature } from '../feature.ts';
import { perGateway } from '../gateway.ts';
import { shippedPath } from '../runtime/files.ts';
import { HOME } from './home.ts';

const allowed = (source: string): string => `'sha256-${hash('sha256', source, 'base64')}'`;

/** The script and the styles are inline, so that the page works under any prefix, and nothing else may run in it. */
const pageOf = perGateway((): RawReply => {
  const script = readFileSync(shippedPath('public/dashboard.js'), 'utf8');
  const style = readFileSync(shippedPath('public/dashboard.css'), 'utf8');
  return {
    contentType: 'text/html; charset=utf-8',
    headers: {
      'Content-Security-Policy': `default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`,
      'Referrer-Policy': 'no-referrer',
    },
    body: `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tillgate</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<noscript>The dashboard needs JavaScript.</noscript>
<div id="app"></div>
<script type="module">${script}</script>
</html>`,
  };
});

export const dashboard: Feature<'dashboard'> = { handlers: { getDashboard: pageOf, getHome: () => HOME } };
