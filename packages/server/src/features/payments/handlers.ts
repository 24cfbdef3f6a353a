import type { Schemas } from '@tillgate/contract';
import { listPayments_query } from '@tillgate/contract/generated/schemas';
import type { Method } from '@tillgate/rails/processor';
import type { Database } from '../../platform/db/database.ts';
import { orAny, readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import type { Call, PlainCommit } from '../../platform/http/call.ts';
import { newId, randomText } from '../../platform/runtime/ids.ts';
import { invalid, type Refuse } from '../../platform/runtime/refusal.ts';
import { required } from '../../platform/runtime/required.ts';
import type { MerchantRow } from '../operator/index.ts';
import { type AttemptError, planAttempt } from './attempt.ts';
import { cancelDebits } from './cancel-debits.ts';
import { commitWithCustomer } from './customers/first-payment.ts';
import { checkCustomer } from './customers/states.ts';
import { type CustomerRow, customerByEmail, findCustomer } from './customers/store.ts';
import type { Deps } from './deps.ts';
import { presentPayment } from './present.ts';
import { revealPayment, updatePayment } from './states.ts';
import { findByOrderId, findPayment, isVisibleTo, type PaymentRow, paymentById, VISIBLE } from './store.ts';

function newPayment({ merchant, body }: Call<'createPayment'>, customer: CustomerRow, now: Date): PaymentRow {
  const amount = BigInt(body.amount);
  return {
    id: newId('pay'),
    merchant_id: merchant.id,
    sequence: null,
    customer_id: customer.id,
    customer_email: body.customer_email,
    status: 'requires_method',
    funds: 'none',
    amount,
    fee: (amount * BigInt(merchant.fee_bps)) / 10_000n,
    amount_refunded: 0n,
    amount_refunding: 0n,
    description: body.description ?? null,
    order_id: body.order_id ?? null,
    redirect_url: body.redirect_url ?? null,
    metadata: body.metadata ?? {},
    checkout_token: body.method ? null : randomText(32),
    hosted_url: null,
    method: null,
    fingerprint: null,
    sealed_account: null,
    reference: null,
    sent_at: null,
    processor_id: null,
    challenge: null,
    failure: null,
    action_url: null,
    dispute: null,
    settles_at: null,
    check_at: null,
    created_at: now,
  };
}

interface Confirmation {
  merchant: MerchantRow;
  commit: PlainCommit<Schemas['Payment']>;
  refuse: Refuse<AttemptError | 'INVALID_STATE_TRANSITION'>;
}

/** For the merchant's own request, and for the sandbox's checkout page. */
export function confirm(
  deps: Deps,
  { merchant, commit, refuse }: Confirmation,
  { id, customer_email }: PaymentRow,
  method: Method,
): Promise<Schemas['Payment']> {
  const attempt = planAttempt(deps, merchant.id, method, refuse);
  const [current, customer] = [paymentById(id), customerByEmail(merchant.id, customer_email)];
  const lookups = [current, customer, ...attempt.lookups];
  return commit({ merchants: [merchant.id], lookups, finish: attempt.finish }, (tx) => {
    const row = required(current.row);
    // A hosted page cannot be withdrawn, so charging beside it could charge the customer twice.
    if (row.status !== 'requires_method' || row.hosted_url)
      throw refuse('INVALID_STATE_TRANSITION', { current_status: row.status });
    checkCustomer(deps.publicUrl, merchant, required(customer.row), row.amount, refuse);
    return attempt.begin(tx, row);
  });
}

export async function readOwnPayment(
  database: Database,
  { merchant, refuse }: { merchant: MerchantRow; refuse: Refuse<'NOT_FOUND'> },
  id: string,
): Promise<PaymentRow> {
  const row = await findPayment(database.query, { id });
  if (!isVisibleTo(merchant.id, row)) throw refuse('NOT_FOUND');
  return row;
}

export const handlers = {
  async createPayment(deps, call) {
    const { merchant, body, refuse } = call;
    if (body.currency.toUpperCase() !== 'USD') throw invalid({ field: 'currency', rule: 'exactly', expected: 'USD' });
    if (body.redirect_url && !/^https?:\/\//i.test(body.redirect_url))
      throw invalid({ field: 'redirect_url', rule: 'http_url' });
    const attempt = body.method && planAttempt(deps, merchant.id, body.method, refuse);
    return commitWithCustomer(deps, call, attempt, async (tx, customer) => {
      const earlier =
        body.order_id && (await findByOrderId(tx.query, { merchantId: merchant.id, orderId: body.order_id }));
      if (earlier) throw refuse('DUPLICATE_ORDER_ID', { existing_id: earlier.id });
      const row = newPayment(call, customer, tx.now);
      checkCustomer(deps.publicUrl, merchant, customer, row.amount, refuse);
      tx.insert('payments', row);
      return attempt ? attempt.begin(tx, row) : presentPayment(deps.publicUrl, revealPayment(deps, tx, row));
    });
  },

  confirmPayment: async (deps, call) =>
    confirm(deps, call, await readOwnPayment(deps.database, call, call.params.id), call.body.method),

  cancelPayment(deps, { commit, merchant, params, refuse }) {
    const current = paymentById(params.id);
    return commit({ lookups: [current] }, async (tx) => {
      const { row } = current;
      if (!isVisibleTo(merchant.id, row)) throw refuse('NOT_FOUND');
      const [cancelled] =
        row.status === 'requires_method'
          ? [updatePayment(deps, tx, row, { status: 'cancelled' }, 'payment.cancelled')]
          : await cancelDebits(deps, tx, [row]);
      if (!cancelled) throw refuse('INVALID_STATE_TRANSITION', { current_status: row.status });
      return presentPayment(deps.publicUrl, cancelled);
    });
  },

  getPayment: async (deps, call) =>
    presentPayment(deps.publicUrl, await readOwnPayment(deps.database, call, call.params.id)),

  async listPayments({ database, publicUrl }, { merchant, query }) {
    const email = query.customer_email;
    const customer_id = email && ((await findCustomer(database.query, merchant.id, email))?.id ?? 'nobody');
    // A customer belongs to one merchant.
    const where = customer_id
      ? { customer_id, status: orAny(query.status, listPayments_query.shape.status) }
      : { merchant_id: merchant.id, status: query.status };
    const ofOrder = query.order_id === undefined ? {} : { merchant_id: merchant.id, order_id: query.order_id };
    return readPage(database, { ...VISIBLE, where: { ...where, ...ofOrder }, book: merchant.id }, query, (row) =>
      presentPayment(publicUrl, row),
    );
  },
} satisfies Partial<Handlers<'payments', Deps>>;
