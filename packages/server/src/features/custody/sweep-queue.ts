// Which deposit addresses are due a look, and what the books say that they hold.

import { signalsOf } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { isNotSetAside } from '../../platform/db/set-aside.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { DepositRow } from '../deposits/index.ts';
import type { Deps } from './deps.ts';
import type { SweepRow } from './rows.ts';

export const WORKER = 'sweep addresses';
const AT_ONCE = 20;

const ID = "s.asset || ' ' || s.address";

const QUEUE = `
  INSERT INTO sweeps AS s (address, asset, network, amount, due_at_ms)
  SELECT address, asset, network, sum(amount), 0 FROM json_populate_recordset(null::sweeps, $1) GROUP BY 1, 2, 3
  ON CONFLICT (address, asset) DO UPDATE SET amount = s.amount + excluded.amount, due_at_ms = 0, revision = s.revision + 1`;

const busy = (network: string, address: string): string => `(
  EXISTS (SELECT FROM chain_sends c WHERE c.network = ${network} AND c.from_address = ${address} AND c.is_open) OR
  EXISTS (SELECT FROM chain_sends c WHERE c.network = ${network} AND c.to_address = ${address} AND c.purpose = 'top_up' AND c.is_open))`;

// What was put away as too little comes back while withdrawals wait for it, if it covers a withdrawal's fee.
const DUE = `
  WITH needed AS (
    SELECT asset, max(fee) AS fee FROM withdrawals
    WHERE network = $1 AND status = 'pending' AND NOT is_signed AND delay_reason LIKE 'The hot wallet is low%' GROUP BY asset
  )
  SELECT s.*, ${ID} AS id, a.derivation_index, s.amount > coalesce(n.fee, s.amount) AS is_needed FROM (
    SELECT * FROM sweeps WHERE network = $1 AND due_at_ms <= $2
    UNION ALL SELECT s.* FROM sweeps s JOIN needed n USING (asset) WHERE due_at_ms IS NULL AND amount > n.fee
  ) s JOIN addresses a USING (address) LEFT JOIN needed n USING (asset)
  WHERE NOT ${busy('$1', 's.address')} AND ${isNotSetAside(WORKER, ID)} ORDER BY due_at_ms, amount DESC LIMIT ${AT_ONCE}`;

const RECORDED = `
  SELECT coalesce(sum(amount), 0) AS amount FROM (
    SELECT amount FROM deposits WHERE address = $2 AND asset = $3 AND status = 'confirmed'
    UNION ALL SELECT CASE kind WHEN 'funding' THEN amount ELSE -amount END FROM house_movements WHERE address = $2 AND asset = $3
    UNION ALL SELECT amount FROM chain_sends WHERE to_address = $2 AND asset = $3 AND purpose = 'top_up' AND has_moved
    UNION ALL SELECT -amount FROM chain_sends WHERE network = $1 AND from_address = $2 AND asset = $3 AND has_moved
  ) parts`;

export function queueSweeps({ chains, signals }: Deps, tx: Transaction, deposits: DepositRow[]): void {
  for (const { address, asset, network, amount, status } of deposits) {
    if (status !== 'confirmed' || chains.assets.find(({ id }) => id === asset)?.sweepMin === null) continue;
    tx.feed(QUEUE, { address, asset, network, amount });
    tx.afterCommit(() => signals.emit(signalsOf(network).sweep));
  }
}

export const dueSweeps = (query: Query, network: string): Promise<(SweepRow & { id: string })[]> =>
  query(DUE, [network, Date.now()]);

/** Whether a sweep or a top-up of this address has yet to end. */
export async function isBusy(query: Query, { network, address }: SweepRow): Promise<boolean> {
  return (await query(`SELECT 1 WHERE ${busy('$1', '$2')}`, [network, address])).length > 0;
}

/** Money that the books do not know, or that is not yet confirmed, is no part of this, and so is never swept. */
export async function recordedBalance(query: Query, { network, address, asset }: SweepRow): Promise<bigint> {
  return ((await query<{ amount: bigint }>(RECORDED, [network, address, asset])) as [{ amount: bigint }])[0].amount;
}

/** Does nothing if a deposit has come since the row was read. A row with nothing left is removed. */
export async function noteSweep(
  tx: Transaction,
  row: SweepRow,
  { amount, reason, due_at_ms }: Pick<SweepRow, 'amount' | 'reason' | 'due_at_ms'>,
): Promise<void> {
  const same = 'address = $1 AND asset = $2 AND revision = $3';
  const key = [row.address, row.asset, row.revision];
  if (amount <= 0n) await tx.query(`DELETE FROM sweeps WHERE ${same}`, key);
  else
    await tx.query(`UPDATE sweeps SET amount = $4, reason = $5, due_at_ms = $6 WHERE ${same}`, [
      ...key,
      String(amount),
      reason,
      due_at_ms,
    ]);
}
