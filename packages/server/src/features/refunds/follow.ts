import type { Row } from '../../platform/db/tables.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Deps } from './deps.ts';
import { presentRefund } from './present.ts';
import * as store from './store.ts';

/** A refund's status is its withdrawal's. This reports each that has ended, and gives a failed one's amount back to its invoice. */
export async function followRefunds(deps: Deps, tx: Transaction, changed: Row<'withdrawals'>[]): Promise<void> {
  for (const withdrawal of changed) {
    const { kind, status, merchant_id, source_id, amount } = withdrawal;
    if (kind !== 'refund' || (status !== 'confirmed' && status !== 'failed')) continue;
    // Read each time, because two refunds of one invoice may fail together.
    const row = await store.readInvoiceOf(tx.query, { refundId: required(source_id) });
    tx.emit(merchant_id, `refund.${status}`, presentRefund(deps.withdrawals, { ...withdrawal, invoice_id: row.id }));
    if (status === 'failed') await deps.invoices.revise(tx, deps.invoices.withRefund(row, -amount, row.was_paid));
  }
}
