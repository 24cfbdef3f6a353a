// The pieces that the customer's pages share.
import { type Content, type Html, html } from './html.ts';

const STROKES = {
  check: 'M5 12.5l4.5 4.5L19 7.5',
  cross: 'M6.5 6.5l11 11M17.5 6.5l-11 11',
  clock: 'M12 3a9 9 0 100 18 9 9 0 000-18zM12 7.5V12l3 2',
  warning: 'M12 3.5l9.5 16.5h-19zM12 10v4.5M12 17.2v.1',
  lock: 'M5.5 11h13v9h-13zM8.5 11V7.5a3.5 3.5 0 017 0V11',
  copy: 'M11 9h7a2 2 0 012 2v7a2 2 0 01-2 2h-7a2 2 0 01-2-2v-7a2 2 0 012-2zM5.5 15A1.5 1.5 0 014 13.5V6a2 2 0 012-2h7.5A1.5 1.5 0 0115 5.5',
  wallet: 'M18 8V5H6a2 2 0 00-2 2v10a2 2 0 002 2h14V9H6a2 2 0 01-2-2M16 14h.1',
  back: 'M9 5L4 10l5 5M4 10h10.5a4.5 4.5 0 010 9H12',
};

export type Icon = keyof typeof STROKES;

export const icon = (name: Icon): Html =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${STROKES[name]}"/></svg>`;

export interface Summary {
  merchant: string;
  amount: string;
  currency: string;
  description?: string | null;
  /** Labels and values. One without a value is left out. */
  facts?: [label: string, value: Content][];
}

/** Who asks for how much. It stands beside a `panel` on a desktop, and above it on a phone. */
export function summaryPanel({ merchant, amount, currency, description, facts = [] }: Summary): Html {
  const initial = /[\p{L}\p{N}]/u.exec(merchant)?.[0].toUpperCase();
  const rows = facts
    .filter(([, value]) => value)
    .map(([label, value]) => html`<div><dt>${label}</dt><dd><bdi>${value}</bdi></dd></div>`);
  return html`<section class="summary" aria-label="Order">
    <h1 class="merchant"><span class="avatar" aria-hidden="true">${initial}</span><bdi>${merchant}</bdi></h1>
    <p class="total${amount.length > 11 && ' long'}">${amount} <span>${currency}</span></p>
    ${description && html`<p class="description" dir="auto">${description}</p>`}
    ${rows.length > 0 && html`<dl class="facts">${rows}</dl>`}
  </section>`;
}

export interface Outcome {
  tone: 'good' | 'bad' | 'quiet' | 'busy';
  icon: Icon;
  heading: string;
  text: Content;
  /** Follows the text: a button, say. */
  more?: Content;
}

/** A panel that asks for nothing, and says how things stand. */
export const outcomePanel = ({ tone, icon: name, heading, text, more }: Outcome): Html =>
  html`<section class="panel outcome">
    <span class="badge ${tone}">${icon(name)}</span>
    <h2 tabindex="-1">${heading}</h2>
    <p>${text}</p>
    ${more}
  </section>`;

/** Only for a completed payment, because a shop's `redirect_url` is its success page. */
export const returnLink = (redirectUrl: string | null, merchant: string): Html =>
  redirectUrl
    ? html`<a class="button" id="return" href="${redirectUrl}"><span>Return to <bdi>${merchant}</bdi></span></a>`
    : html`<p class="hint">You can close this page.</p>`;
