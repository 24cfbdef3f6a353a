// Moves confirmed deposits to the hot wallet. The settler sees each sweep and top-up to its end, as it does a withdrawal.

import type { ChainRail } from '@tillgate/rails/chain';
import { haltOf, signalsOf, signSends, transmit } from '../chains/index.ts';
import { processEach } from '../db/set-aside.ts';
import { type Cursor, readCursor } from '../deposits/index.ts';
import type { Gateway } from '../gateway.ts';
import { HOUSE } from '../ledger/index.ts';
import type { Worker } from '../runtime/workers.ts';
import type { SweepRow } from './rows.ts';
import { planSweep, type Step } from './sweep-plan.ts';
import { dueSweeps, isBusy, noteSweep, WORKER } from './sweep-queue.ts';

async function nextStep(gateway: Gateway, rail: ChainRail, row: SweepRow): Promise<Step> {
  const { height } = (await readCursor(gateway.database.query, rail.network)) as Cursor;
  const asset = gateway.chains.assets.find(({ id }) => id === row.asset);
  const halt = await haltOf(gateway, rail, height);
  if (asset && !halt) return planSweep(gateway, asset, row, height);
  return {
    amount: row.amount,
    reason: halt ?? 'The config no longer names this token',
    waitMs: 10 * rail.pollIntervalMs,
  };
}

async function visit(gateway: Gateway, rail: ChainRail, row: SweepRow): Promise<void> {
  if (await isBusy(gateway.database.query, row)) return;
  const step = await nextStep(gateway, rail, row);
  if ('waitMs' in step) {
    const due_at_ms = step.waitMs === null ? null : Date.now() + step.waitMs;
    return gateway.write({ merchants: [HOUSE] }, (tx) => noteSweep(tx, row, { ...step, due_at_ms }));
  }
  const sends = await signSends(rail, [{ ...step.order, purpose: step.purpose, merchant_id: HOUSE }]);
  const isStored = await gateway.write({ merchants: [HOUSE] }, async (tx) => {
    if ((await isBusy(tx.query, row)) || !(await step.purse.isCurrent(tx))) return false;
    for (const send of sends) tx.insert('chain_sends', send);
    await noteSweep(tx, row, { ...step, due_at_ms: 0 });
    return true;
  });
  if (isStored) await transmit(gateway, rail, sends);
}

export function sweeper(gateway: Gateway, rail: ChainRail): Worker {
  return {
    name: signalsOf(rail.network).sweep,
    intervalMs: rail.pollIntervalMs,
    async runOnce() {
      if (!rail.holdsKey) return false;
      const due = await dueSweeps(gateway.database.query, rail.network);
      // One at a time, because their top-ups share the hot wallet's nonce.
      for (const row of due)
        if (!gateway.signals.isStopping) await processEach(gateway, WORKER, [row], () => visit(gateway, rail, row));
      return due.length > 0;
    },
  };
}
