// A bank's return of a debit, whether a file or the processor tells of it.

import type { Schemas } from '@tillgate/contract';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Deps } from './deps.ts';
import { endRefund } from './payment-refunds/states.ts';
import { readProcessingRefunds } from './payment-refunds/store.ts';
import { failureOf, reversePayment } from './states.ts';
import { barAccount, deleteBar, deleteUnfiledEntries, type Failure, findFlags, type PaymentRow } from './store.ts';

const RETURN_WINDOW_MS = 60 * 86_400_000;

const FAILURES: Record<string, Failure['code']> = {
  R01: 'ach_insufficient_funds',
  R02: 'ach_account_closed',
  R07: 'ach_unauthorized_debit',
  R10: 'ach_unauthorized_debit',
  R16: 'ach_account_frozen',
};

/** The returns after which an account is not debited again, and the error that says so. */
export const BARS = {
  R02: 'ACH_ACCOUNT_CLOSED',
  R07: 'ACH_UNAUTHORIZED_DEBIT',
  R10: 'ACH_UNAUTHORIZED_DEBIT',
  R16: 'ACH_ACCOUNT_FROZEN',
} as const;

const isBarring = (code: string | null): code is keyof typeof BARS => code !== null && code in BARS;

export const failureOfReturn = (code: string | null): Failure => ({
  code: FAILURES[code ?? ''] ?? 'ach_returned',
  ach_return_code: code,
});

/** The window runs from when the debit settled. */
export const isLate = ({ settles_at }: PaymentRow, now: Date): boolean =>
  settles_at !== null && now.getTime() > settles_at.getTime() + RETURN_WINDOW_MS;

export async function bookReturn(
  deps: Deps,
  tx: Transaction,
  payment: PaymentRow,
  code: string | null,
): Promise<PaymentRow> {
  let row = payment;
  // The return gives the customer their money, so a refund that still waits for a file would pay them twice.
  if (row.amount_refunding > 0n && !row.reference) {
    const waiting = await readProcessingRefunds(tx.query, { paymentId: row.id });
    for (const refund of waiting) row = endRefund(deps, tx, row, refund, failureOf('payment_returned')).payment;
    await deleteUnfiledEntries(tx.query, { ids: waiting.map(({ id }) => id) });
  }
  if (isBarring(code))
    barAccount(tx, { merchant_id: row.merchant_id, fingerprint: required(row.fingerprint), ach_return_code: code });
  return reversePayment(deps, tx, row, failureOfReturn(code));
}

/** Gives the code of the return that had barred the payment's account, if one had. */
export async function liftBar(tx: Transaction, { merchant_id, fingerprint }: PaymentRow): Promise<string | undefined> {
  return (await deleteBar(tx.query, { merchantId: merchant_id, fingerprint }))?.ach_return_code;
}

export interface Flag {
  outcome: Exclude<Schemas['AchReturnOutcome'], 'booked' | 'seen_before'>;
  payment: PaymentRow | undefined;
  code: string | null;
  trace: string | null;
  amount: bigint;
}

const identityOf = ({ outcome, payment, code, trace, amount }: Flag): string =>
  outcome === 'late' ? `late ${payment?.id}` : `${outcome} ${trace} ${payment?.id} ${code} ${amount}`;

/** Records, each once, what the operator must look at. It needs the house's book. */
export async function raiseFlags(tx: Transaction, flags: Flag[]): Promise<void> {
  if (flags.length === 0) return;
  const fresh = new Map(flags.map((flag) => [identityOf(flag), flag]));
  const known = await findFlags(tx.query, { identities: [...fresh.keys()] });
  for (const { identity } of known) fresh.delete(identity);
  for (const [identity, { outcome, payment, code, trace, amount }] of fresh) {
    tx.insert('ach_flags', {
      id: newId('flg'),
      sequence: tx.nextSequence(HOUSE),
      identity,
      merchant_id: payment?.merchant_id ?? null,
      payment_id: payment?.id ?? null,
      outcome,
      ach_return_code: code,
      original_trace: trace,
      amount,
      created_at: tx.now,
    });
  }
}
