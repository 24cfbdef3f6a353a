import type { Gateway } from '../gateway.ts';
import { type InvoiceRow, reviseInvoice, withRefund } from '../invoices/index.ts';
import type { Transaction } from '../ledger/index.ts';
import type { WithdrawalRow } from '../withdrawals/index.ts';
import { presentRefund } from './rows.ts';

/** Reports each refund that has ended. One that failed gives its share back to its invoice. */
export async function followRefunds(gateway: Gateway, tx: Transaction, moved: WithdrawalRow[]): Promise<void> {
  for (const withdrawal of moved) {
    const { kind, status, merchant_id, source_id, amount } = withdrawal;
    if (kind !== 'refund' || (status !== 'confirmed' && status !== 'failed')) continue;
    // Read each time, because two refunds of one invoice may fail together.
    const [row] = (await tx.query(
      'SELECT i.*, r.was_paid FROM refunds r JOIN invoices i ON i.id = r.invoice_id WHERE r.id = $1',
      [source_id],
    )) as [InvoiceRow & { was_paid: boolean }];
    tx.emit(merchant_id, `refund.${status}`, presentRefund(gateway.assets, { ...withdrawal, invoice_id: row.id }));
    if (status === 'failed') await reviseInvoice(gateway, tx, withRefund(row, -amount, row.was_paid));
  }
}
