// The page behind a payment's `checkout_url`: test methods in a sandbox, and the way to the processor's page in live mode.
import type { RawReply, Schemas } from '@tillgate/contract';
import type { Method } from '@tillgate/rails/processor';
import { type Html, html, outcomePanel, renderPage, summaryPanel } from '../checkout/index.ts';
import type { Handlers } from '../feature.ts';
import type { Gateway } from '../gateway.ts';
import { Checkpoint, type PlainCommit } from '../http/call.ts';
import { type MerchantRow, readMerchant } from '../operator/index.ts';
import { Refusal, refuse } from '../runtime/refusal.ts';
import { orderOf } from './attempt.ts';
import { dollars, hostedPanel, outcomeOf, testMethodsPanel } from './checkout-panels.ts';
import { customerOf, standingOf, verificationUrl } from './customers.ts';
import { confirm } from './handlers.ts';
import { movePayment } from './moves.ts';
import { railsOf } from './rails.ts';
import { type PaymentRow, paymentById } from './rows.ts';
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

async function readCheckout(gateway: Gateway, token: string): Promise<[PaymentRow, MerchantRow] | undefined> {
  const { query } = gateway.database;
  const [row] = await query<PaymentRow>('SELECT * FROM payments WHERE checkout_token = $1', [token]);
  return row && [row, await readMerchant(query, row.merchant_id, refuse)];
}

const isPaused = async ({ settings }: Gateway, { status }: MerchantRow): Promise<boolean> =>
  status !== 'active' || (await settings.fresh()).maintenance;

/** The link is shown only once the payment's row says that it is out, which stops any other way of charging. */
async function hostedLink(gateway: Gateway, row: PaymentRow): Promise<string | undefined> {
  if (row.hosted_url && Date.now() - Number(row.sent_at) < HOSTED_PAGE_MS) return row.hosted_url;
  const hosted_url = await railsOf(gateway).processor?.hostedPage(orderOf(row, `${row.id}.hosted`));
  if (!hosted_url) return undefined;
  const current = paymentById(row.id);
  return gateway.write({ merchants: [row.merchant_id], lookups: [current] }, (tx) => {
    if (current.row?.status !== 'requires_method') return undefined;
    const change = { hosted_url, sent_at: new Date(), method: null, fingerprint: null, challenge: null };
    movePayment(gateway, tx, current.row, change);
    return hosted_url;
  });
}

async function openPanel(gateway: Gateway, row: PaymentRow, merchant: MerchantRow, refusal?: string): Promise<Html> {
  const customer = await customerOf(gateway.database.query, row);
  const standing = standingOf(merchant, customer, row.amount);
  const again = html`<a class="button secondary" href="${localPath(gateway, `/checkout/${row.checkout_token}`)}">Check again</a>`;
  const closed = (): Html => {
    const text = html`Try again later, or ask <bdi>${merchant.name}</bdi> for another way to pay.`;
    return outcomePanel({ tone: 'quiet', icon: 'warning', heading: 'This cannot be paid now', text, more: again });
  };
  if (standing === 'blocked' || (await isPaused(gateway, merchant))) return closed();
  if (standing) {
    const verify = html`<a class="button" href="${verificationUrl(gateway, customer)}" target="_blank">Verify</a>`;
    const text = 'This payment needs a check of who you are. Come back here when it is done.';
    const more = html`<div class="step">${verify}${again}</div>`;
    return outcomePanel({ tone: 'quiet', icon: 'lock', heading: 'Verify your identity', text, more });
  }
  if (gateway.options.mode === 'sandbox')
    return testMethodsPanel(row, localPath(gateway, `/sandbox/checkout/${row.checkout_token}/charge`), refusal);
  const link = await hostedLink(gateway, row);
  return link ? hostedPanel(row, link) : closed();
}

export async function checkoutPage(gateway: Gateway, token: string, refusal?: string): Promise<RawReply | undefined> {
  const found = await readCheckout(gateway, token);
  if (!found) return undefined;
  const [row, merchant] = found;
  const amount = dollars(row.amount);
  const outcome = outcomeOf(row, merchant.name);
  const summary = { merchant: merchant.name, amount, currency: 'USD', description: row.description };
  return renderPage(gateway, {
    title: `${outcome?.heading ?? `Pay $${amount}`} · ${merchant.name}`,
    style: 'payment',
    body: [
      summaryPanel({ ...summary, facts: [['Customer', row.customer_email]] }),
      outcome ? outcomePanel(outcome) : await openPanel(gateway, row, merchant, refusal),
    ],
  });
}

/** A page has no `Idempotency-Key`. The payment's own status is what stops a second press. */
const plainCommit =
  ({ write }: Gateway): PlainCommit<Schemas['Payment']> =>
  async ({ merchants = [], lookups, finish }, work) => {
    const result = await write({ merchants, lookups }, work);
    return result instanceof Checkpoint ? (finish?.(result.id) as Promise<Schemas['Payment']>) : result;
  };

export const checkoutHandlers = {
  async paySandboxPayment(gateway, { params, query, ...call }) {
    const found = await readCheckout(gateway, params.token);
    if (!found) throw call.refuse('NOT_FOUND');
    const [row, merchant] = found;
    const method: Method = query.method === 'ach' ? TEST_ACCOUNT : { type: 'card', token: query.method };
    let refusal: string | undefined;
    try {
      if (!(await isPaused(gateway, merchant)))
        await confirm(gateway, { merchant, commit: plainCommit(gateway), refuse }, row, method);
    } catch (error) {
      // The page works out every other refusal from the payment and its customer.
      if (!(error instanceof Refusal)) throw error;
      if (error.cause.startsWith('ACH_')) refusal = 'This bank account cannot be debited.';
    }
    return (await checkoutPage(gateway, params.token, refusal)) as RawReply;
  },
} satisfies Partial<Handlers<'payments'>>;
