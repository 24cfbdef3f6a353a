// The page behind a payment's `checkout_url`: test methods in a sandbox, and the way to the processor's page in live mode.

import type { RawReply } from '@tillgate/contract';
import { type Html, html, outcomePanel, renderPage, summaryPanel } from '../../../platform/pages/index.ts';
import { refuse } from '../../../platform/runtime/refusal.ts';
import type { MerchantRow } from '../../operator/index.ts';
import { orderOf } from '../attempt.ts';
import { restrictionOf, verificationUrl } from '../customers/states.ts';
import { customerOf } from '../customers/store.ts';
import type { Deps } from '../deps.ts';
import { updatePayment } from '../states.ts';
import { findByCheckoutToken, type PaymentRow, paymentById } from '../store.ts';
import { dollars, hostedPanel, outcomeOf, testMethodsPanel } from './checkout-panels.ts';
import { localPath } from './local-path.ts';

// A hosted page holds a session that expires, and each new one costs a request of the processor's rate limit.
const HOSTED_PAGE_MS = 15 * 60_000;

export async function readCheckout(deps: Deps, token: string): Promise<[PaymentRow, MerchantRow] | undefined> {
  const { query } = deps.database;
  const row = await findByCheckoutToken(query, { token });
  return row && [row, await deps.merchants.read(query, row.merchant_id, refuse)];
}

export const isPaused = async (settings: Deps['settings'], { status }: MerchantRow): Promise<boolean> =>
  status !== 'active' || (await settings.fresh()).maintenance;

/** The link is stored before it is shown, because a stored link stops any other way of charging the payment. */
async function hostedLink(deps: Deps, row: PaymentRow): Promise<string | undefined> {
  if (row.hosted_url && Date.now() - Number(row.sent_at) < HOSTED_PAGE_MS) return row.hosted_url;
  const hosted_url = await deps.rails.processor?.hostedPage(orderOf(row, `${row.id}.hosted`));
  if (!hosted_url) return undefined;
  const current = paymentById(row.id);
  return deps.write({ merchants: [row.merchant_id], lookups: [current] }, (tx) => {
    if (current.row?.status !== 'requires_method') return undefined;
    const change = { hosted_url, sent_at: new Date(), method: null, fingerprint: null, challenge: null };
    updatePayment(deps, tx, current.row, change);
    return hosted_url;
  });
}

async function openPanel(deps: Deps, row: PaymentRow, merchant: MerchantRow, refusal?: string): Promise<Html> {
  const customer = await customerOf(deps.database.query, row);
  const restriction = restrictionOf(merchant, customer, row.amount);
  const again = html`<a class="button secondary" href="${localPath(deps.publicUrl, `/checkout/${row.checkout_token}`)}">Check again</a>`;
  const closed = (): Html => {
    const text = html`Try again later, or ask <bdi>${merchant.name}</bdi> for another way to pay.`;
    return outcomePanel({ tone: 'quiet', icon: 'warning', heading: 'This cannot be paid now', text, more: again });
  };
  if (restriction === 'blocked' || (await isPaused(deps.settings, merchant))) return closed();
  if (restriction) {
    const verify = html`<a class="button" href="${verificationUrl(deps.publicUrl, customer)}" target="_blank">Verify</a>`;
    const text = 'This payment needs a check of who you are. Come back here when it is done.';
    const more = html`<div class="step">${verify}${again}</div>`;
    return outcomePanel({ tone: 'quiet', icon: 'lock', heading: 'Verify your identity', text, more });
  }
  if (deps.options.mode === 'sandbox')
    return testMethodsPanel(row, localPath(deps.publicUrl, `/sandbox/checkout/${row.checkout_token}/charge`), refusal);
  const link = await hostedLink(deps, row);
  return link ? hostedPanel(row, link) : closed();
}

export async function checkoutPage(deps: Deps, token: string, refusal?: string): Promise<RawReply | undefined> {
  const found = await readCheckout(deps, token);
  if (!found) return undefined;
  const [row, merchant] = found;
  const amount = dollars(row.amount);
  const outcome = outcomeOf(row, merchant.name);
  const summary = { merchant: merchant.name, amount, currency: 'USD', description: row.description };
  return renderPage(deps, {
    title: `${outcome?.heading ?? `Pay $${amount}`} · ${merchant.name}`,
    style: 'payment',
    ...(row.status === 'succeeded' && row.redirect_url && { script: 'payment' }),
    body: [
      summaryPanel({
        ...summary,
        facts: [
          ['Customer', row.customer_email],
          ['Order', row.order_id],
        ],
      }),
      outcome ? outcomePanel(outcome) : await openPanel(deps, row, merchant, refusal),
    ],
  });
}
