// A refund's money is held from the moment it is accepted until it has left, or is known never to leave.

import { LedgerFault, type Transaction } from '../../../platform/ledger/index.ts';
import type { Deps } from '../deps.ts';
import { inDollars, settledStatus, updatePayment } from '../states.ts';
import type { Failure, PaymentRow } from '../store.ts';
import { presentRefund } from './present.ts';
import type { RefundRow } from './store.ts';

type Status = RefundRow['status'];

const ALLOWED: Record<Status, Status[]> = {
  processing: ['succeeded', 'failed'],
  // When the bank returns the credit.
  succeeded: ['failed'],
  failed: [],
};

const FIRST_CHECK_MS = 5000;

export function holdRefund(deps: Deps, tx: Transaction, payment: PaymentRow, id: string, amount: bigint): RefundRow {
  const { merchant_id } = payment;
  const refund: RefundRow = {
    id,
    merchant_id,
    sequence: tx.nextSequence(merchant_id),
    payment_id: payment.id,
    amount,
    status: 'processing',
    failure: null,
    sent_at: new Date(),
    is_acknowledged: false,
    processor_id: null,
    check_at: payment.reference ? new Date(tx.now.getTime() + FIRST_CHECK_MS) : null,
    created_at: tx.now,
  };
  tx.insert('payment_refunds', refund);
  tx.transfer({ ...inDollars(refund), type: 'refund', from: 'available', to: 'held', amount });
  tx.emit(merchant_id, 'payment_refund.created', presentRefund(refund));
  updatePayment(deps, tx, payment, { amount_refunding: payment.amount_refunding + amount });
  if (!payment.reference) queueCredit(tx, refund);
  return refund;
}

export function queueCredit(tx: Transaction, { id, merchant_id, payment_id, amount }: RefundRow): void {
  tx.insert('ach_entries', { id, merchant_id, payment_id, amount });
}

/** Without a failure, the refund has left. With one its money comes back, even if it had left and the bank returned it. */
export function endRefund(
  deps: Deps,
  tx: Transaction,
  payment: PaymentRow,
  before: RefundRow,
  failure: Failure | null,
): { payment: PaymentRow; refund: RefundRow } {
  const change = { status: failure ? 'failed' : 'succeeded', failure, check_at: null } as const;
  if (!ALLOWED[before.status].includes(change.status))
    throw new LedgerFault(`${before.id} cannot go from ${before.status} to ${change.status}`);
  const { amount } = before;
  const wasHeld = before.status === 'processing';
  const money = { ...inDollars(before), from: wasHeld ? 'held' : 'bank', amount } as const;
  tx.transfer(
    failure ? { ...money, type: 'refund_release', to: 'available' } : { ...money, type: 'refund', to: 'bank' },
  );

  const refund = { ...before, ...change };
  tx.update('payment_refunds', refund.id, change);
  tx.emit(refund.merchant_id, `payment_refund.${change.status}`, presentRefund(refund));

  const amount_refunded = payment.amount_refunded + (failure ? 0n : amount) - (wasHeld ? 0n : amount);
  const amount_refunding = payment.amount_refunding - (wasHeld ? amount : 0n);
  const status = payment.funds === 'reversed' ? payment.status : settledStatus(payment, amount_refunded);
  const event = failure ? undefined : 'payment.refunded';
  return { refund, payment: updatePayment(deps, tx, payment, { amount_refunded, amount_refunding, status }, event) };
}
