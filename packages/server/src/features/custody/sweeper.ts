// Moves confirmed deposits to the hot wallet. The settler sees each sweep and top-up to its end, as it does a withdrawal.

import type { ChainRail } from '@tillgate/rails/chain';
import { haltOf, readCursor, signalsOf, signSends, transmit } from '../../platform/chains/index.ts';
import { processEach } from '../../platform/db/set-aside.ts';
import { HOUSE } from '../../platform/ledger/index.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import type { DueSweep } from './store.ts';
import * as store from './store.ts';
import { planSweep, type Step } from './sweep-plan.ts';
import { rescheduleSweep } from './sweep-queue.ts';

const WORKER = 'sweep addresses';
const AT_ONCE = 20;

async function nextStep(deps: Deps, rail: ChainRail, row: DueSweep): Promise<Step> {
  const { height } = await readCursor(deps.database.query, rail.network);
  const asset = deps.chains.assets.find(({ id }) => id === row.asset);
  const halt = await haltOf(deps, rail, height);
  if (asset && !halt) return planSweep(deps, asset, row, height);
  return {
    amount: row.amount,
    reason: halt ?? 'The config no longer names this token',
    waitMs: 10 * rail.pollIntervalMs,
  };
}

async function sweepAddress(deps: Deps, rail: ChainRail, row: DueSweep): Promise<void> {
  if (await store.findOpenSend(deps.database.query, row)) return;
  const step = await nextStep(deps, rail, row);
  if ('waitMs' in step) {
    const dueAtMs = step.waitMs === null ? null : Date.now() + step.waitMs;
    return deps.write({ merchants: [HOUSE] }, (tx) => rescheduleSweep(tx, row, step, dueAtMs));
  }
  const sends = await signSends(rail, [{ ...step.order, purpose: step.purpose, merchant_id: HOUSE }]);
  const isStored = await deps.write({ merchants: [HOUSE] }, async (tx) => {
    if ((await store.findOpenSend(tx.query, row)) || !(await step.spendable.isCurrent(tx))) return false;
    for (const send of sends) tx.insert('chain_sends', send);
    await rescheduleSweep(tx, row, step, 0);
    return true;
  });
  if (isStored) await transmit(deps, rail, sends);
}

export function sweeper(deps: Deps, rail: ChainRail): Worker {
  return {
    name: signalsOf(rail.network).sweep,
    intervalMs: rail.pollIntervalMs,
    async runOnce() {
      if (!rail.holdsKey) return false;
      const wanted = { network: rail.network, nowMs: Date.now(), worker: WORKER, limit: AT_ONCE };
      const due = await store.readDueSweeps(deps.database.query, wanted);
      // One at a time, because their top-ups share the hot wallet's nonce.
      for (const row of due)
        if (!deps.signals.isStopping) await processEach(deps, WORKER, [row], () => sweepAddress(deps, rail, row));
      return due.length > 0;
    },
  };
}
