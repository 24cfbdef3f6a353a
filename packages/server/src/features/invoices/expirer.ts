import { processTogether } from '../../platform/db/set-aside.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import { reviseRows } from './revise.ts';
import * as store from './store.ts';

const WORKER = 'expire invoices';
const AT_ONCE = 200;

async function expireOnce(deps: Deps): Promise<boolean> {
  const due = await store.readDue(deps.database.query, { now: deps.now(), worker: WORKER, limit: AT_ONCE });
  await processTogether(deps, WORKER, due, (some) =>
    deps.write({ merchants: some.map(({ merchant_id }) => merchant_id) }, async (tx) =>
      reviseRows(deps, tx, await store.readByIds(tx.query, { ids: some.map(({ id }) => id) })),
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
