// An invoice's status is derived from its terms, its deposits and the time, never from its earlier status. So a
// reorganisation or a failed refund needs no rules of its own: the facts change, and the status is derived again.
import type { Row } from '../../platform/db/tables.ts';
import type { InvoiceRow } from './store.ts';

type Status = InvoiceRow['status'];

/** `refunded_unpaid` is the part of `refunded` that was asked for while the invoice was not paid. */
export type Terms = Pick<
  InvoiceRow,
  'amount' | 'tolerance_bps' | 'fee_bps' | 'expires_at' | 'is_cancelled' | 'refunded' | 'refunded_unpaid' | 'paid_at'
>;

/** A deposit of the invoice's asset to its address. `created_at` is when the gateway first saw it. */
export type Payment = Pick<Row<'deposits'>, 'amount' | 'status' | 'created_at'>;

export type State = Pick<InvoiceRow, 'status' | 'received' | 'pending' | 'fee' | 'paid_at' | 'paid_late'>;

export const OPEN_STATUSES: Status[] = ['awaiting_deposit', 'confirming', 'underpaid'];
export const isOpen = ({ status }: Pick<State, 'status'>): boolean => OPEN_STATUSES.includes(status);

export const atLeastZero = (units: bigint): bigint => (units > 0n ? units : 0n);
const shareOf = (units: bigint, bps: number): bigint => (units * BigInt(bps)) / 10_000n;
const total = (payments: Payment[]): bigint => payments.reduce((sum, { amount }) => sum + amount, 0n);

/** The least that pays it. What was refunded while it was not paid must be sent again. */
const neededFor = ({ amount, tolerance_bps, refunded_unpaid }: Terms): bigint =>
  amount - shareOf(amount, tolerance_bps) + refunded_unpaid;

export function amountDue(invoice: Terms & State): bigint {
  const arrived = invoice.received + invoice.pending;
  return arrived >= neededFor(invoice) ? 0n : invoice.amount + invoice.refunded_unpaid - arrived;
}

export const refundable = ({ received, fee, refunded }: Pick<InvoiceRow, 'received' | 'fee' | 'refunded'>): bigint =>
  atLeastZero(received - fee - refunded);

export function stateOf(terms: Terms, payments: Payment[], now: Date): State {
  const { refunded, is_cancelled, expires_at } = terms;
  const confirmed = payments.filter(({ status }) => status === 'confirmed');
  const confirming = payments.filter(({ status }) => status === 'confirming');
  const inTime = (some: Payment[]): bigint => total(some.filter(({ created_at }) => created_at < expires_at));
  const [received, pending, needed] = [total(confirmed), total(confirming), neededFor(terms)];
  const fee = shareOf(received, terms.fee_bps);
  const isPaid = !is_cancelled && received >= needed;

  function status(): Status {
    if (refunded > 0n) return refundable({ received, fee, refunded }) > 0n ? 'partially_refunded' : 'refunded';
    if (is_cancelled) return 'cancelled';
    if (isPaid) return 'paid';
    // A customer who sent enough in time is not late because the chain is slow.
    if (now >= expires_at && inTime(confirmed) + inTime(confirming) < needed) return 'expired';
    if (pending > 0n) return 'confirming';
    return received > 0n ? 'underpaid' : 'awaiting_deposit';
  }

  return {
    status: status(),
    received,
    pending,
    fee,
    paid_at: isPaid ? (terms.paid_at ?? now) : null,
    paid_late: isPaid && inTime(confirmed) < needed,
  };
}
