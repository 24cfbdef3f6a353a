import { isNotSetAside, processTogether } from '../db/set-aside.ts';
import type { Gateway } from '../gateway.ts';
import type { Worker } from '../runtime/workers.ts';
import { reviseInvoices } from './revise.ts';
import type { InvoiceRow } from './rows.ts';

const WORKER = 'expire invoices';
const AT_ONCE = 200;

// An invoice that is confirming is left to its deposits: it is judged again at each of their confirmations.
const DUE = `
  SELECT id, merchant_id FROM invoices WHERE status IN ('awaiting_deposit', 'underpaid') AND expires_at <= $1
    AND ${isNotSetAside(WORKER, 'id')}
  ORDER BY expires_at LIMIT ${AT_ONCE}`;

type Due = Pick<InvoiceRow, 'id' | 'merchant_id'>;

function revise(gateway: Gateway, due: Due[]): Promise<unknown> {
  return gateway.write({ merchants: due.map(({ merchant_id }) => merchant_id) }, async (tx) => {
    const ids = due.map(({ id }) => id);
    const rows = await tx.query<InvoiceRow>('SELECT * FROM invoices WHERE id = ANY($1) ORDER BY id', [ids]);
    return reviseInvoices(
      gateway,
      tx,
      rows.map((row) => ({ row })),
    );
  });
}

async function expireOnce(gateway: Gateway): Promise<boolean> {
  const due = await gateway.database.query<Due>(DUE, [gateway.now()]);
  await processTogether(gateway, WORKER, due, (some) => revise(gateway, some));
  return due.length === AT_ONCE;
}

export const expirer = (gateway: Gateway): Worker => ({
  name: WORKER,
  intervalMs: 1000,
  follows: ['clock'],
  runOnce: () => expireOnce(gateway),
});
