// The page behind a payment's `checkout_url`: test methods in a sandbox, and the way to the processor's page in live mode.

import type { RawReply, Schemas } from '@tillgate/contract';
import type { Method } from '@tillgate/rails/processor';
import type { Handlers } from '../../platform/feature.ts';
import { Checkpoint, type PlainCommit } from '../../platform/http/call.ts';
import { type Html, html, outcomePanel, renderPage, summaryPanel } from '../../platform/pages/index.ts';
import { Refusal, refuse } from '../../platform/runtime/refusal.ts';
import type { MerchantRow } from '../operator/index.ts';
import { orderOf } from './attempt.ts';
import { dollars, hostedPanel, outcomeOf, testMethodsPanel } from './checkout-panels.ts';
import { customerOf, standingOf, verificationUrl } from './customers.ts';
import type { Deps } from './deps.ts';
import { confirm } from './handlers.ts';
import { type PaymentRow, paymentById } from './rows.ts';
import { movePayment } from './states.ts';
import { localPath } from './verification-page.ts';

// A hosted page holds a session that expires, and each new one costs a request of the processor's rate limit.
const HOSTED_PAGE_MS = 15 * 60_000;

const TEST_ACCOUNT: Method = {
  type: 'ach',
  routing_number: '123456780',
  account_number: '000123456789',
  account_type: 'checking',
  holder_name: 'Sandbox Customer',
};

async function readCheckout(deps: Deps, token: string): Promise<[PaymentRow, MerchantRow] | undefined> {
  const { query } = deps.database;
  const [row] = await query<PaymentRow>('SELECT * FROM payments WHERE checkout_token = $1', [token]);
  return row && [row, await deps.merchants.read(query, row.merchant_id, refuse)];
}

const isPaused = async ({ settings }: Deps, { status }: MerchantRow): Promise<boolean> =>
  status !== 'active' || (await settings.fresh()).maintenance;

/** The link is shown only once the payment's row says that it is out, which stops any other way of charging. */
async function hostedLink(deps: Deps, row: PaymentRow): Promise<string | undefined> {
  if (row.hosted_url && Date.now() - Number(row.sent_at) < HOSTED_PAGE_MS) return row.hosted_url;
  const hosted_url = await deps.rails.processor?.hostedPage(orderOf(row, `${row.id}.hosted`));
  if (!hosted_url) return undefined;
  const current = paymentById(row.id);
  return deps.write({ merchants: [row.merchant_id], lookups: [current] }, (tx) => {
    if (current.row?.status !== 'requires_method') return undefined;
    const change = { hosted_url, sent_at: new Date(), method: null, fingerprint: null, challenge: null };
    movePayment(deps, tx, current.row, change);
    return hosted_url;
  });
}

async function openPanel(deps: Deps, row: PaymentRow, merchant: MerchantRow, refusal?: string): Promise<Html> {
  const customer = await customerOf(deps.database.query, row);
  const standing = standingOf(merchant, customer, row.amount);
  const again = html`<a class="button secondary" href="${localPath(deps, `/checkout/${row.checkout_token}`)}">Check again</a>`;
  const closed = (): Html => {
    const text = html`Try again later, or ask <bdi>${merchant.name}</bdi> for another way to pay.`;
    return outcomePanel({ tone: 'quiet', icon: 'warning', heading: 'This cannot be paid now', text, more: again });
  };
  if (standing === 'blocked' || (await isPaused(deps, merchant))) return closed();
  if (standing) {
    const verify = html`<a class="button" href="${verificationUrl(deps, customer)}" target="_blank">Verify</a>`;
    const text = 'This payment needs a check of who you are. Come back here when it is done.';
    const more = html`<div class="step">${verify}${again}</div>`;
    return outcomePanel({ tone: 'quiet', icon: 'lock', heading: 'Verify your identity', text, more });
  }
  if (deps.options.mode === 'sandbox')
    return testMethodsPanel(row, localPath(deps, `/sandbox/checkout/${row.checkout_token}/charge`), refusal);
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
    body: [
      summaryPanel({ ...summary, facts: [['Customer', row.customer_email]] }),
      outcome ? outcomePanel(outcome) : await openPanel(deps, row, merchant, refusal),
    ],
  });
}

/** A page has no `Idempotency-Key`. The payment's own status is what stops a second press. */
const plainCommit =
  ({ write }: Deps): PlainCommit<Schemas['Payment']> =>
  async ({ merchants = [], lookups, finish }, work) => {
    const result = await write({ merchants, lookups }, work);
    return result instanceof Checkpoint ? (finish?.(result.id) as Promise<Schemas['Payment']>) : result;
  };

export const checkoutHandlers = {
  async paySandboxPayment(deps, { params, query, ...call }) {
    const found = await readCheckout(deps, params.token);
    if (!found) throw call.refuse('NOT_FOUND');
    const [row, merchant] = found;
    const method: Method = query.method === 'ach' ? TEST_ACCOUNT : { type: 'card', token: query.method };
    let refusal: string | undefined;
    try {
      if (!(await isPaused(deps, merchant)))
        await confirm(deps, { merchant, commit: plainCommit(deps), refuse }, row, method);
    } catch (error) {
      // The page works out every other refusal from the payment and its customer.
      if (!(error instanceof Refusal)) throw error;
      if (error.cause.startsWith('ACH_')) refusal = 'This bank account cannot be debited.';
    }
    return (await checkoutPage(deps, params.token, refusal)) as RawReply;
  },
} satisfies Partial<Handlers<'payments', Deps>>;
