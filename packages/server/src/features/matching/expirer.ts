import { processTogether } from '../../platform/db/set-aside.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import { booksFor, EXPIRE, movePayment } from './states.ts';
import type { PaymentRow } from './store.ts';
import * as store from './store.ts';

const AT_ONCE = 100;
const MIN_DISPUTERS = 3;

/** `readDue` gives the payments that expire. It is run again under the books' locks. */
function expirer(deps: Deps, name: string, readDue: typeof store.readOverdueDisputed, intervalMs: number): Worker {
  const rules = { limit: AT_ONCE, minDisputers: MIN_DISPUTERS };
  const expire = (rows: PaymentRow[]): Promise<void> =>
    deps.write({ merchants: rows.flatMap((row) => booksFor(row, EXPIRE)), alone: true }, async (tx) => {
      const still = await readDue(tx.query, { ...rules, now: tx.now, ids: rows.map(({ id }) => id) });
      for (const row of still) await movePayment(deps, tx, row, EXPIRE);
    });
  async function runOnce(): Promise<boolean> {
    const rows = await readDue(deps.database.query, { ...rules, now: deps.now(), worker: name });
    await processTogether(deps, name, rows, expire);
    return rows.length === AT_ONCE;
  }
  return { name, intervalMs, follows: ['clock'], runOnce };
}

export const expirers = (deps: Deps): Worker[] => [
  expirer(deps, 'expire matched payments', store.readOverdueUnpaid, 1000),
  expirer(deps, 'expire disputed payments', store.readOverdueDisputed, 60_000),
];
