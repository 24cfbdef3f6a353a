// An ACH debit can be cancelled until it is in a bank file. The export holds the merchant's book too, so only one of
// the two gets the debit's entry.

import type { Transaction } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { releasePayment, updatePayment } from './states.ts';
import { deleteUnfiledEntries, type PaymentRow } from './store.ts';

/** Gives the payments that it cancelled. It leaves any that is not a debit which waits for a file. */
export async function cancelDebits(deps: Deps, tx: Transaction, rows: PaymentRow[]): Promise<PaymentRow[]> {
  // A sandbox's debit may have settled without a file.
  const pending = rows.filter(({ funds }) => funds === 'pending');
  const removed = await deleteUnfiledEntries(tx.query, { ids: pending.map(({ id }) => id) });
  const ids = new Set(removed.map(({ id }) => id));
  return pending
    .filter(({ id }) => ids.has(id))
    .map((row) =>
      updatePayment(deps, tx, row, { ...releasePayment(tx, row), status: 'cancelled' }, 'payment.cancelled'),
    );
}

/** Only the sandbox's processor carries a debit that can be cancelled. It is not told, so its reports must be ignored. */
export const isCancelledDebit = ({ status, method, reference, failure }: PaymentRow): boolean =>
  status === 'cancelled' && method?.type === 'ach' && reference !== null && failure === null;
