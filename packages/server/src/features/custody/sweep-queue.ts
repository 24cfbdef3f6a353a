// Adds confirmed deposits to the sweeper's queue, and records what the sweeper decided for each address.

import { signalsOf } from '../../platform/chains/index.ts';
import type { Row } from '../../platform/db/tables.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import type { DueSweep } from './store.ts';
import * as store from './store.ts';

export function queueSweeps({ chains, signals }: Deps, tx: Transaction, deposits: Row<'deposits'>[]): void {
  for (const { address, asset, network, amount, status } of deposits) {
    if (status !== 'confirmed' || chains.assets.find(({ id }) => id === asset)?.sweepMin === null) continue;
    store.queueSweep(tx, { address, asset, network, amount });
    tx.afterCommit(() => signals.emit(signalsOf(network).sweep));
  }
}

/** Does nothing if a deposit has come since the row was read. A row with nothing left is removed. */
export async function rescheduleSweep(
  tx: Transaction,
  row: DueSweep,
  { amount, reason }: Pick<Row<'sweeps'>, 'amount' | 'reason'>,
  dueAtMs: number | null,
): Promise<void> {
  if (amount <= 0n) await store.deleteSweep(tx.query, row);
  else await store.updateSweep(tx.query, { ...row, amount, reason, dueAtMs });
}
