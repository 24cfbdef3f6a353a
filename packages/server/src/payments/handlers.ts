import type { Schemas } from '@tillgate/contract';
import { listPayments_query } from '@tillgate/contract/generated/schemas';
import type { Method } from '@tillgate/rails/processor';
import { orAny, readPage } from '../db/paging.ts';
import type { Handlers } from '../feature.ts';
import type { Gateway } from '../gateway.ts';
import type { Call, PlainCommit } from '../http/call.ts';
import type { MerchantRow } from '../operator/index.ts';
import { newId, randomText } from '../runtime/ids.ts';
import { invalid, type Refuse } from '../runtime/refusal.ts';
import { type AttemptError, planAttempt } from './attempt.ts';
import { cancelDebits } from './cancel-debits.ts';
import { customerByEmail, findCustomer, refuseStanding, type StandingError, standingOf } from './customers.ts';
import { movePayment, revealPayment } from './moves.ts';
import { commitWithCustomer } from './new-customer.ts';
import { type CustomerRow, isVisibleTo, type PaymentRow, paymentById, presentPayment, readPayment } from './rows.ts';

function checkStanding(
  gateway: Gateway,
  merchant: MerchantRow,
  customer: CustomerRow,
  amount: bigint,
  refuse: Refuse<StandingError>,
): void {
  const standing = standingOf(merchant, customer, amount);
  if (standing) throw refuseStanding(gateway, customer, standing, refuse);
}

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

interface Confirming {
  merchant: MerchantRow;
  commit: PlainCommit<Schemas['Payment']>;
  refuse: Refuse<AttemptError | 'INVALID_STATE_TRANSITION'>;
}

/** For the merchant's own request, and for the sandbox's checkout page. */
export function confirm(
  gateway: Gateway,
  { merchant, commit, refuse }: Confirming,
  { id, customer_email }: PaymentRow,
  method: Method,
): Promise<Schemas['Payment']> {
  const attempt = planAttempt(gateway, merchant.id, method, refuse);
  const [current, customer] = [paymentById(id), customerByEmail(merchant.id, customer_email)];
  const lookups = [current, customer, ...attempt.lookups];
  return commit({ merchants: [merchant.id], lookups, finish: attempt.finish }, (tx) => {
    const row = current.row as PaymentRow;
    // A hosted page cannot be withdrawn, so charging beside it could charge the customer twice.
    if (row.status !== 'requires_method' || row.hosted_url)
      throw refuse('INVALID_STATE_TRANSITION', { current_status: row.status });
    checkStanding(gateway, merchant, customer.row as CustomerRow, row.amount, refuse);
    return attempt.begin(tx, row);
  });
}

export async function ownPayment(
  { database }: Gateway,
  { merchant, refuse }: { merchant: MerchantRow; refuse: Refuse<'NOT_FOUND'> },
  id: string,
): Promise<PaymentRow> {
  const row = await readPayment(database.query, id);
  if (!isVisibleTo(merchant.id, row)) throw refuse('NOT_FOUND');
  return row;
}

export const handlers = {
  async createPayment(gateway, call) {
    const { merchant, body, refuse } = call;
    if (body.currency.toUpperCase() !== 'USD') throw invalid({ field: 'currency', rule: 'exactly', expected: 'USD' });
    const attempt = body.method && planAttempt(gateway, merchant.id, body.method, refuse);
    return commitWithCustomer(gateway, call, attempt, (tx, customer) => {
      const row = newPayment(call, customer, tx.now);
      checkStanding(gateway, merchant, customer, row.amount, refuse);
      tx.insert('payments', row);
      return attempt ? attempt.begin(tx, row) : presentPayment(gateway, revealPayment(gateway, tx, row));
    });
  },

  confirmPayment: async (gateway, call) =>
    confirm(gateway, call, await ownPayment(gateway, call, call.params.id), call.body.method),

  cancelPayment(gateway, { commit, merchant, params, refuse }) {
    const current = paymentById(params.id);
    return commit({ lookups: [current] }, async (tx) => {
      const { row } = current;
      if (!isVisibleTo(merchant.id, row)) throw refuse('NOT_FOUND');
      const [cancelled] =
        row.status === 'requires_method'
          ? [movePayment(gateway, tx, row, { status: 'cancelled' }, 'payment.cancelled')]
          : await cancelDebits(gateway, tx, [row]);
      if (!cancelled) throw refuse('INVALID_STATE_TRANSITION', { current_status: row.status });
      return presentPayment(gateway, cancelled);
    });
  },

  getPayment: async (gateway, call) => presentPayment(gateway, await ownPayment(gateway, call, call.params.id)),

  async listPayments(gateway, { merchant, query }) {
    const { database } = gateway;
    const email = query.customer_email;
    const customer_id = email && ((await findCustomer(database.query, merchant.id, email))?.id ?? 'nobody');
    // A customer belongs to one merchant.
    const where = customer_id
      ? { customer_id, status: orAny(query.status, listPayments_query.shape.status) }
      : { merchant_id: merchant.id, status: query.status };
    return readPage(database, { from: 'payments', only: 'sequence IS NOT NULL', where }, query, (row: PaymentRow) =>
      presentPayment(gateway, row),
    );
  },
} satisfies Partial<Handlers<'payments'>>;
