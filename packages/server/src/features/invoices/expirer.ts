import { isNotSetAside, processTogether } from '../../platform/db/set-aside.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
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

async function expireOnce(deps: Deps): Promise<boolean> {
  const due = await deps.database.query<Pick<InvoiceRow, 'id' | 'merchant_id'>>(DUE, [deps.now()]);
  await processTogether(deps, WORKER, due, (some) =>
    deps.write({ merchants: some.map(({ merchant_id }) => merchant_id) }, (tx) =>
      reviseByIds(
        deps,
        tx,
        some.map(({ id }) => id),
      ),
    ),
  );
  return due.length >= AT_ONCE;
}

export const expirer = (deps: Deps): Worker => ({
  name: WORKER,
  intervalMs: 1000,
  follows: ['clock'],
  runOnce: () => expireOnce(deps),
});
