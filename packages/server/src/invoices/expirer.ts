import { isNotSetAside, processTogether } from '../db/set-aside.ts';
import type { Gateway } from '../gateway.ts';
import type { Worker } from '../runtime/workers.ts';
import { reviseByIds } from './revise.ts';
import type { InvoiceRow } from './rows.ts';

const WORKER = 'expire invoices';
const AT_ONCE = 200;

// An invoice that is confirming is left to its deposits: it is judged again at each of their confirmations. A database
// from the first release can also hold a fee that is owed although the balance covers it.
const DUE = `
  (SELECT id, merchant_id FROM invoices WHERE status IN ('awaiting_deposit', 'underpaid') AND expires_at <= $1
     AND ${isNotSetAside(WORKER, 'id')} ORDER BY expires_at LIMIT ${AT_ONCE})
  UNION (SELECT id, merchant_id FROM invoices JOIN balances USING (merchant_id, asset) WHERE fee_taken < fee AND available > 0
     AND ${isNotSetAside(WORKER, 'id')} LIMIT ${AT_ONCE})`;

async function expireOnce(gateway: Gateway): Promise<boolean> {
  const due = await gateway.database.query<Pick<InvoiceRow, 'id' | 'merchant_id'>>(DUE, [gateway.now()]);
  await processTogether(gateway, WORKER, due, (some) =>
    gateway.write({ merchants: some.map(({ merchant_id }) => merchant_id) }, (tx) =>
      reviseByIds(
        gateway,
        tx,
        some.map(({ id }) => id),
      ),
    ),
  );
  return due.length >= AT_ONCE;
}

export const expirer = (gateway: Gateway): Worker => ({
  name: WORKER,
  intervalMs: 1000,
  follows: ['clock'],
  runOnce: () => expireOnce(gateway),
});
