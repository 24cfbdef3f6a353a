// What a payment's checkout page says, for each status of the payment.

import type { Operations } from '@tillgate/contract';
import { type Html, html, icon, outcomePanel, returnLink } from '../../../platform/pages/index.ts';
import type { Failure, PaymentRow } from '../store.ts';

type Outcome = Parameters<typeof outcomePanel>[0];
type TestMethod = Operations['paySandboxPayment']['query']['method'];

const OTHER_METHODS: [method: TestMethod, name: string, effect: string][] = [
  ['tok_declined', 'Declined card', 'Is refused, and lets you try again'],
  ['tok_challenge', '3-D Secure card', 'Asks for approval first'],
  ['tok_chargeback', 'Disputed card', 'Succeeds, and is then charged back'],
  ['ach', 'Bank account', 'Settles after two banking days'],
];

const FAILURES: Partial<Record<Failure['code'], string>> = {
  card_declined: 'The card was declined.',
  ach_insufficient_funds: 'The bank account has too little money.',
  processor_unavailable: 'The payment service could not be reached.',
};

export const dollars = (cents: bigint): string =>
  `${(cents / 100n).toLocaleString('en-US')}.${String(cents % 100n).padStart(2, '0')}`;

const failureNotice = (failure: string | undefined): Html | false =>
  failure !== undefined &&
  html`<p class="notice error" role="alert">${icon('warning')}<span><b>${failure}</b> You were not charged. Try again.</span></p>`;

const lastFailure = ({ failure }: PaymentRow): string | undefined =>
  failure ? (FAILURES[failure.code] ?? 'That did not work.') : undefined;

export function outcomeOf(row: PaymentRow, merchantName: string): Outcome | undefined {
  const merchant = html`<bdi>${merchantName}</bdi>`;
  const amount = html`<b>$${dollars(row.amount)}</b>`;
  const quiet = (name: Outcome['icon'], heading: string, text: Html): Outcome => ({
    tone: 'quiet',
    icon: name,
    heading,
    text,
  });
  switch (row.status) {
    case 'requires_method':
      return undefined;
    case 'processing': {
      const isDebit = row.method?.type === 'ach';
      const wait = isDebit ? 'A bank debit takes about two banking days.' : 'This usually takes a moment.';
      const text = html`Your payment of ${amount} is on its way. ${wait} Do not pay again. It is safe to close this page.`;
      return { tone: 'busy', icon: 'clock', heading: 'Payment in progress', text };
    }
    case 'succeeded':
      return {
        tone: 'good',
        icon: 'check',
        heading: 'Payment complete',
        text: html`You paid ${amount} to ${merchant}.`,
        more: returnLink(row.redirect_url, merchantName),
      };
    case 'partially_refunded':
    case 'refunded': {
      const text = html`${merchant} has refunded <b>$${dollars(row.amount_refunded)}</b>.`;
      return quiet('back', row.status === 'refunded' ? 'Refunded' : 'Partly refunded', text);
    }
    case 'returned':
    case 'charged_back':
      return quiet(
        'back',
        'This payment was reversed',
        html`Your bank took it back. Ask ${merchant} about your order.`,
      );
    case 'failed':
    case 'cancelled':
      return quiet('cross', 'This payment is closed', html`You were not charged. Ask ${merchant} for a new link.`);
  }
}

/** Plain forms, so the page needs no script. `action` is the path that they post to. */
export function testMethodsPanel(row: PaymentRow, action: string, refusal: string | undefined): Html {
  if (row.challenge) {
    return outcomePanel({
      tone: 'busy',
      icon: 'lock',
      heading: 'Approve this payment',
      text: "This stands in for the 3-D Secure page of the card's issuer.",
      more: html`<form class="step" method="post">
        <button class="button" formaction="${action}?method=tok_challenge">Approve</button>
        <button class="button secondary" formaction="${action}?method=tok_declined">Refuse</button>
      </form>`,
    });
  }
  const buttons = OTHER_METHODS.map(
    ([method, name, effect]) =>
      html`<button class="method" formaction="${action}?method=${method}"><b>${name}</b><span>${effect}</span></button>`,
  );
  return html`<section class="panel">
    <h2 tabindex="-1">Choose how to pay</h2>
    ${failureNotice(refusal ?? lastFailure(row))}
    <form class="form" method="post" action="${action}">
      <button class="button" id="pay">Pay $${dollars(row.amount)} with a test card</button>
      <p class="hint">Or try another outcome</p>
      <div class="methods">${buttons}</div>
    </form>
  </section>`;
}

export const hostedPanel = (row: PaymentRow, link: string): Html =>
  outcomePanel({
    tone: 'quiet',
    icon: 'lock',
    heading: 'Pay by card',
    text: "You enter your card on our payment processor's secure page. If you have already paid there, do not pay again.",
    more: html`<a class="button" id="pay" href="${link}">Continue to pay $${dollars(row.amount)}</a>`,
  });
