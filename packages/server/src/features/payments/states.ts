// A payment's state machine. Each function takes the row as read in this transaction, and gives the changed row.

import type { EventType } from '@tillgate/contract';
import { LedgerFault, type Transaction, USD } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { presentPayment } from './present.ts';
import type { Failure, PaymentRow } from './store.ts';

type Status = PaymentRow['status'];
type PaymentEvent = Extract<EventType, `payment.${string}` | 'ach.returned'>;

const ALLOWED: Record<Status, Status[]> = {
  requires_method: ['processing', 'cancelled'],
  processing: ['succeeded', 'failed', 'requires_method', 'returned', 'cancelled'],
  succeeded: ['partially_refunded', 'refunded', 'returned', 'charged_back'],
  // A refund that the bank sends back undoes its part.
  partially_refunded: ['refunded', 'succeeded', 'returned', 'charged_back'],
  refunded: ['partially_refunded', 'succeeded', 'returned', 'charged_back'],
  // When the dispute is won.
  charged_back: ['succeeded', 'partially_refunded', 'refunded'],
  // Only when the processor says that it took the money after all, which is then credited.
  failed: ['processing'],
  cancelled: ['processing'],
  returned: [],
};

export const failureOf = (code: Failure['code']): Failure => ({ code, ach_return_code: null });

/** What every ledger transfer for this payment, refund or settlement has in common. */
export const inDollars = ({ merchant_id, id }: { merchant_id: string; id: string }) => ({
  merchantId: merchant_id,
  asset: USD.id,
  sourceId: id,
});

/** The status of a payment that has its money, given how much of that was refunded. */
export function settledStatus({ amount, fee }: PaymentRow, refunded: bigint): Status {
  if (refunded === 0n) return 'succeeded';
  return refunded < amount - fee ? 'partially_refunded' : 'refunded';
}

/** Every change of a payment's status passes through here. */
export function updatePayment(
  deps: Deps,
  tx: Transaction,
  row: PaymentRow,
  change: Partial<PaymentRow>,
  event?: PaymentEvent,
): PaymentRow {
  const after = { ...row, ...change };
  if (after.status !== row.status && !ALLOWED[row.status].includes(after.status))
    throw new LedgerFault(`${row.id} cannot go from ${row.status} to ${after.status}`);
  tx.update('payments', row.id, change);
  if (event && after.sequence !== null) tx.emit(row.merchant_id, event, presentPayment(deps.publicUrl, after));
  return after;
}

/** Makes a payment known to its merchant, if it is not yet. */
export function revealPayment(deps: Deps, tx: Transaction, row: PaymentRow): PaymentRow {
  if (row.sequence !== null) return row;
  const after = updatePayment(
    deps,
    tx,
    row,
    { sequence: tx.nextSequence(row.merchant_id, row.created_at) },
    'payment.created',
  );
  if (after.status === 'processing')
    tx.emit(row.merchant_id, 'payment.processing', presentPayment(deps.publicUrl, after));
  return after;
}

/** The money is on its way. In a gateway that writes bank files, a debit now waits for the next one. */
export function acceptPayment(deps: Deps, tx: Transaction, row: PaymentRow): PaymentRow {
  const { id, merchant_id, amount } = row;
  tx.transfer({ ...inDollars(row), type: 'payment', from: 'bank', to: 'pending', amount });
  if (row.sealed_account) tx.insert('ach_entries', { id, merchant_id, payment_id: id, amount });
  // Only the processor's hosted page pays a payment that has no method, and it takes only cards.
  const method = row.method ?? { type: 'card' };
  const change = { status: 'processing', funds: 'pending', method, failure: null, challenge: null } as const;
  const event = row.status === 'processing' ? undefined : 'payment.processing';
  return revealPayment(deps, tx, updatePayment(deps, tx, row, change, event));
}

/** The fee goes straight from `pending`, so that a merchant who is in debt can still be paid. */
export function settlePayment(deps: Deps, tx: Transaction, row: PaymentRow): PaymentRow {
  tx.transfer({ ...inDollars(row), type: 'payment', from: 'pending', to: 'available', amount: row.amount - row.fee });
  tx.transfer({ ...inDollars(row), type: 'fee', from: 'pending', to: 'fees', amount: row.fee });
  const settles_at = row.settles_at && row.settles_at < tx.now ? row.settles_at : tx.now;
  const change = { status: 'succeeded', funds: 'settled', settles_at, check_at: null } as const;
  return updatePayment(deps, tx, row, change, 'payment.succeeded');
}

/** Takes back money that was on its way and will not come. Gives the change that this makes to the payment. */
export function releasePayment(tx: Transaction, row: PaymentRow): Partial<PaymentRow> {
  if (row.funds === 'pending')
    tx.transfer({ ...inDollars(row), type: 'payment_failed', from: 'pending', to: 'bank', amount: row.amount });
  return { funds: 'none', challenge: null, sealed_account: null, settles_at: null, check_at: null };
}

/** Ends an attempt that charged nobody. A payment that has a checkout page waits for another method. */
export function failPayment(deps: Deps, tx: Transaction, row: PaymentRow, failure: Failure): PaymentRow {
  const change = { ...releasePayment(tx, row), failure };
  return row.checkout_token
    ? updatePayment(deps, tx, row, { ...change, status: 'requires_method' }, 'payment.attempt_failed')
    : updatePayment(deps, tx, row, { ...change, status: 'failed' }, 'payment.failed');
}

/** Takes the whole amount back, whatever was refunded and even if that overdraws the merchant. The fee is kept. */
export function reversePayment(deps: Deps, tx: Transaction, row: PaymentRow, failure: Failure): PaymentRow {
  const isChargeback = failure.code === 'chargeback';
  const type = isChargeback ? 'chargeback' : 'ach_return';
  const from = row.funds === 'pending' ? 'pending' : 'available';
  tx.transfer({ ...inDollars(row), type, from, to: 'bank', amount: row.amount });
  const status = isChargeback ? 'charged_back' : 'returned';
  const settles_at = row.funds === 'pending' ? null : row.settles_at;
  const change = { status, funds: 'reversed', failure, settles_at, check_at: null } as const;
  return updatePayment(deps, tx, row, change, isChargeback ? 'payment.charged_back' : 'ach.returned');
}

export function undoChargeback(deps: Deps, tx: Transaction, row: PaymentRow): PaymentRow {
  tx.transfer({ ...inDollars(row), type: 'chargeback', from: 'bank', to: 'available', amount: row.amount });
  const change = { status: settledStatus(row, row.amount_refunded), funds: 'settled', failure: null } as const;
  return updatePayment(deps, tx, row, change, 'payment.chargeback_won');
}
