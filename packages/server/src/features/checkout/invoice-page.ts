// An invoice's page, in each of its states. The server renders them all; the script only swaps them in.

import type { RawReply } from '@tillgate/contract';
import {
  type Content,
  type Html,
  html,
  icon,
  type Outcome,
  outcomePanel,
  renderPage,
  returnLink,
  summaryPanel,
} from '../../platform/pages/index.ts';
import type { Deps } from './deps.ts';
import { networkName } from './networks.ts';
import { payPanel } from './pay-panel.ts';
import { type Checkout, readCheckout } from './progress.ts';

const meter = ({ confirmations, confirmations_needed }: Checkout['progress']): Html =>
  html`<div class="meter">
    <progress max="${confirmations_needed}" value="${confirmations}" aria-labelledby="confirmations"></progress>
    <span id="confirmations">${confirmations} of ${confirmations_needed} confirmations</span>
  </div>`;

const STEPS = ['Send the payment', 'The network confirms it', 'Done'];

/** Only for an invoice that is on its way to being paid, or is. */
function steps(outcome: Outcome | undefined): Content {
  if (outcome?.tone === 'quiet') return undefined;
  const reached = outcome ? (outcome.tone === 'busy' ? 1 : STEPS.length) : 0;
  const items = STEPS.map((step, index) =>
    index < reached
      ? html`<li class="past"><span>${icon('check')}</span>${step}</li>`
      : html`<li${index === reached && html` aria-current="step"`}><span>${index + 1}</span>${step}</li>`,
  );
  return html`<ol class="steps">${items}</ol>`;
}

function outcomeOf({ invoice, progress, merchantName }: Checkout): Outcome {
  const coins = (amount: string): Html => html`<b>${amount} ${invoice.currency}</b>`;
  const merchant = html`<bdi>${merchantName}</bdi>`;
  const isConfirming = invoice.amount_pending !== '0';
  const closed = (heading: string, name: Outcome['icon']): Outcome => ({
    tone: 'quiet',
    icon: name,
    heading,
    text: [
      invoice.amount_received !== '0' && html`${coins(invoice.amount_received)} was received. `,
      isConfirming && html`${coins(invoice.amount_pending)} is still confirming. `,
      invoice.amount_received !== '0' || isConfirming
        ? html`Send nothing more, and ask ${merchant} about your order or a refund.`
        : html`Do not send money to it. Ask ${merchant} for a new one.`,
    ],
    more: isConfirming && meter(progress),
  });

  switch (invoice.status) {
    case 'paid':
      return {
        tone: 'good',
        icon: 'check',
        heading: 'Payment complete',
        text: [
          html`You paid ${coins(invoice.amount_received)} to ${merchant}.`,
          invoice.amount_overpaid !== '0' &&
            html` That is ${coins(invoice.amount_overpaid)} too much, which you can ask them to refund.`,
          invoice.paid_late && ' It came after the invoice had expired, so check with them that your order stands.',
        ],
        more: returnLink(invoice.redirect_url, merchantName),
      };
    case 'expired':
      return closed('This invoice has expired', 'clock');
    case 'cancelled':
      return closed('This invoice was cancelled', 'cross');
    case 'refunded':
    case 'partially_refunded':
      return {
        tone: 'quiet',
        icon: 'back',
        heading: invoice.status === 'refunded' ? 'Refunded' : 'Partly refunded',
        text: html`${merchant} has issued a refund of ${coins(invoice.amount_refunded)}.`,
      };
    default:
      if (invoice.amount_due !== '0') return closed('This invoice cannot be paid now', 'warning');
      return {
        tone: 'busy',
        icon: 'clock',
        heading: 'Confirming your payment',
        text: html`${coins(invoice.amount_pending)} has arrived, and the network is confirming it. Send nothing more. It is safe to close this page.`,
        more: meter(progress),
      };
  }
}

export async function invoicePage(deps: Deps, token: string): Promise<RawReply | undefined> {
  const checkout = await readCheckout(deps, token);
  if (!checkout) return undefined;
  const { invoice, progress, merchantName, asset } = checkout;
  const { amount, currency, description, order_id } = invoice;
  const outcome = progress.is_payable ? undefined : outcomeOf(checkout);
  // A customer who has something to read is not sent away from it.
  const mayLeave = invoice.status === 'paid' && invoice.amount_overpaid === '0' && !invoice.paid_late;
  return renderPage(deps, {
    title: `${outcome?.heading ?? `Pay ${invoice.amount_due} ${currency}`} · ${merchantName}`,
    script: 'checkout',
    body: [
      summaryPanel({
        merchant: merchantName,
        amount,
        currency,
        description,
        facts: [
          ['Network', networkName(invoice.network)],
          ['Order', order_id],
        ],
      }),
      html`<div id="stage" data-progress="${JSON.stringify(progress)}"${mayLeave && html` data-may-leave`}>
        ${outcome ? outcomePanel(outcome) : asset && payPanel(deps, checkout, asset)}${steps(outcome)}
      </div>
      <p class="unseen" id="announcer" role="status"></p>`,
    ],
  });
}
