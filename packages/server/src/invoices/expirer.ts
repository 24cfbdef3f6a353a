import type { Gateway } from '../gateway.ts';
import type { Worker } from '../runtime/workers.ts';
import { reviseInvoices } from './revise.ts';
import type { InvoiceRow } from './rows.ts';

const AT_ONCE = 200;

// An invoice that is confirming is left to its deposits: it is judged again at each of their confirmations.
const DUE = `
  SELECT id, merchant_id FROM invoices WHERE status IN ('awaiting_deposit', 'underpaid') AND expires_at <= $1
  ORDER BY expires_at LIMIT ${AT_ONCE}`;

async function expireOnce(gateway: Gateway): Promise<boolean> {
  const due = await gateway.database.query<Pick<InvoiceRow, 'id' | 'merchant_id'>>(DUE, [gateway.now()]);
  if (due.length === 0) return false;
  await gateway.write({ merchants: due.map(({ merchant_id }) => merchant_id) }, async (tx) => {
    const rows = await tx.query<InvoiceRow>('SELECT * FROM invoices WHERE id = ANY($1) ORDER BY id', [
      due.map(({ id }) => id),
    ]);
    await reviseInvoices(
      gateway,
      tx,
      rows.map((row) => ({ row })),
    );
  });
  return due.length === AT_ONCE;
}

export const expirer = (gateway: Gateway): Worker => ({
  name: 'expire invoices',
  intervalMs: 1000,
  follows: ['clock'],
  runOnce: () => expireOnce(gateway),
});
