// The frame of every page that a customer sees.

import type { RawReply } from '@tillgate/contract';
import type { Base } from '../base.ts';
import { type Content, html } from './html.ts';
import { inline, policyOf } from './inline.ts';
import { icon } from './panels.ts';

export interface Page {
  title: string;
  /** Goes inside the page's one `main`. browser/checkout/ has the classes that it may use. */
  body: Content;
  /** The folder under browser/ whose `main.ts` the page runs. */
  script?: string;
  /** A folder under browser/ whose `style.css` follows the checkout's own. */
  style?: string;
  status?: number;
}

const FAVICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#3b4fe0"/><path d="M9 10h14M16 10v13" stroke="#fff" stroke-width="4" stroke-linecap="round"/></svg>',
)}`;

export function renderPage({ options }: Pick<Base, 'options'>, { title, body, script, style, status }: Page): RawReply {
  const styles = ['checkout', ...(style ? [style] : [])].map((name) => inline(`${name}.css`));
  const scripts = script ? [inline(`${script}.js`)] : [];
  const head = html`<meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>${title}</title>
    <link rel="icon" href="${FAVICON}">`;
  const content = html`
    ${options.mode === 'sandbox' && html`<header class="sandbox"><b>Sandbox</b> Never send real money here</header>`}
    <main class="sheet">${body}</main>
    <footer class="colophon">${icon('lock')} Payments by <b>Tillgate</b></footer>`;
  return {
    status,
    contentType: 'text/html; charset=utf-8',
    headers: {
      'Content-Security-Policy': policyOf(scripts, styles, "'self'"),
      // The address of the page is its secret.
      'Referrer-Policy': 'no-referrer',
      'X-Robots-Tag': 'noindex',
    },
    body: [
      `<!doctype html><html lang="en"><head>${head.markup}`,
      ...styles.map(({ text }) => `<style>${text}</style>`),
      `</head><body>${content.markup}`,
      ...scripts.map(({ text }) => `<script type="module">${text}</script>`),
      '</body></html>',
    ].join(''),
  };
}
