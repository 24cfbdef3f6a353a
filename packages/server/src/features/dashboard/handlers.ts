import type { Handlers } from '../../platform/feature.ts';
import { inline, policyOf } from '../../platform/pages/index.ts';
import type { Deps } from './deps.ts';
import { homePage } from './home.ts';

export const handlers: Handlers<'dashboard', Deps> = {
  getHome: ({ options }) => homePage(options.mode),

  getDashboard() {
    const [script, style] = [inline('dashboard.js'), inline('dashboard.css')];
    return {
      contentType: 'text/html; charset=utf-8',
      headers: { 'Content-Security-Policy': policyOf([script], [style], "'none'"), 'Referrer-Policy': 'no-referrer' },
      body: `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tillgate</title>
<link rel="icon" href="data:,">
<style>${style.text}</style>
<noscript>The dashboard needs JavaScript.</noscript>
<div id="app"></div>
<script type="module">${script.text}</script>
</html>`,
    };
  },
};
