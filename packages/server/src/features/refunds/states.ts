import type { Transaction } from '../../platform/ledger/index.ts';
import type { InvoiceRow } from '../invoices/index.ts';
import type { WithdrawalRow } from '../withdrawals/index.ts';
import type { Deps } from './deps.ts';
import { presentRefund } from './rows.ts';

/** Reports each refund that has ended. One that failed gives its share back to its invoice. */
export async function followRefunds(deps: Deps, tx: Transaction, moved: WithdrawalRow[]): Promise<void> {
  for (const withdrawal of moved) {
    const { kind, status, merchant_id, source_id, amount } = withdrawal;
    if (kind !== 'refund' || (status !== 'confirmed' && status !== 'failed')) continue;
    // Read each time, because two refunds of one invoice may fail together.
    const [row] = (await tx.query(
      'SELECT i.*, r.was_paid FROM refunds r JOIN invoices i ON i.id = r.invoice_id WHERE r.id = $1',
      [source_id],
    )) as [InvoiceRow & { was_paid: boolean }];
    tx.emit(merchant_id, `refund.${status}`, presentRefund(deps, { ...withdrawal, invoice_id: row.id }));
    if (status === 'failed') await deps.invoices.revise(tx, deps.invoices.withRefund(row, -amount, row.was_paid));
  }
}
