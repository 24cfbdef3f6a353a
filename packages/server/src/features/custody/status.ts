import type { Schemas } from '@tillgate/contract';
import { type ChainRail, NodeUnavailable } from '@tillgate/rails/chain';
import { type MovementRow, readCursor, unknownHalt } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { assetId } from '../../platform/ledger/index.ts';
import type { WithdrawalRow } from '../withdrawals/index.ts';
import type { Deps } from './deps.ts';
import type { SweepRow, UnknownRow } from './rows.ts';

const LISTED = 100;

const TOTALS = `SELECT
  (SELECT coalesce(sum(amount), 0) FROM sweeps WHERE asset = $2) AS unswept,
  (SELECT coalesce(sum(amount), 0) FROM withdrawals WHERE network = $1 AND asset = $2 AND status = 'pending' AND NOT is_signed) AS waiting,
  (SELECT coalesce(sum(amount), 0) FROM house_movements WHERE network = $1 AND asset = $2 AND kind = 'network_fee') AS fees`;

// A withdrawal that was signed with another nonce can still be mined, so this transaction cannot stand in for it.
const CANDIDATES = `
  SELECT w.* FROM withdrawals w JOIN house_movements m ON (m.asset, m.counterparty, m.amount) = (w.asset, w.to_address, w.amount)
  WHERE m.kind = 'unknown_outflow' AND m.network = $1 AND m.tx_hash = $2 AND w.id IN (
    SELECT id FROM withdrawals WHERE network = $1 AND status = 'pending' AND NOT is_signed
    UNION ALL SELECT id FROM withdrawals WHERE status = 'pending_approval'
    UNION ALL SELECT id FROM chain_sends WHERE network = $1 AND from_address = $3 AND nonce = $4 AND is_open
  ) AND w.status NOT IN ('confirmed', 'failed') ORDER BY w.id LIMIT ${LISTED}`;

export const outflowsOf = (query: Query, { network, tx_hash }: UnknownRow): Promise<MovementRow[]> =>
  query("SELECT * FROM house_movements WHERE kind = 'unknown_outflow' AND network = $1 AND tx_hash = $2 ORDER BY id", [
    network,
    tx_hash,
  ]);

/** The open withdrawals that an unknown transaction may already have paid. */
export const candidatesFor = (
  query: Query,
  { network, tx_hash, from_address, nonce }: UnknownRow,
): Promise<WithdrawalRow[]> => query(CANDIDATES, [network, tx_hash, from_address, nonce]);

/** The status is wanted most when a node is down. */
const unlessDown = <T>(answer: Promise<T> | undefined): Promise<T | undefined> | undefined =>
  answer?.catch((error) => (error instanceof NodeUnavailable ? undefined : Promise.reject(error)));

async function presentUnknown({ database, assets }: Deps, row: UnknownRow): Promise<Schemas['UnknownTransaction']> {
  return {
    tx_hash: row.tx_hash,
    from_address: row.from_address,
    height: row.height,
    transfers: (await outflowsOf(database.query, row)).map(({ asset, counterparty, amount }) => ({
      currency: assets.get(asset).currency,
      to_address: String(counterparty),
      amount: assets.format(asset, amount),
    })),
    matching_withdrawal_ids: (await candidatesFor(database.query, row)).map(({ id }) => id),
  };
}

export async function custodyOf(deps: Deps, rail: ChainRail): Promise<Schemas['Custody']> {
  const {
    database: { query },
    assets,
  } = deps;
  const { network, hotWallet } = rail;
  const unknown = await query<UnknownRow>(
    `SELECT * FROM unknown_transactions WHERE network = $1 AND is_open ORDER BY height, nonce LIMIT ${LISTED}`,
    [network],
  );
  const sweeps = await query<SweepRow>(
    `SELECT * FROM sweeps WHERE network = $1 AND due_at_ms IS NOT NULL ORDER BY due_at_ms LIMIT ${LISTED}`,
    [network],
  );
  const holdings = rail.assets.map(async ({ currency }) => {
    const id = assetId(currency, network);
    const [totals] = (await query(TOTALS, [network, id])) as [Record<'unswept' | 'waiting' | 'fees', bigint>];
    const balance = await unlessDown(rail.balanceOf?.(hotWallet, currency));
    return {
      currency,
      hot_balance: balance === undefined ? null : assets.format(id, balance),
      unswept: assets.format(id, totals.unswept),
      waiting_withdrawals: assets.format(id, totals.waiting),
      network_fees: assets.format(id, totals.fees),
    };
  });
  const [assetRows, head] = await Promise.all([Promise.all(holdings), unlessDown(rail.head())]);
  const unknownRows: Schemas['UnknownTransaction'][] = [];
  for (const row of unknown) unknownRows.push(await presentUnknown(deps, row));
  return {
    network,
    hot_wallet: hotWallet,
    // Asking a sandbox would use up a fault that somebody has armed.
    can_sign: deps.options.mode === 'sandbox' || (await rail.canSign()),
    halt_reason: unknown.length > 0 ? unknownHalt(network) : null,
    head_height: head ?? null,
    scanned_height: (await readCursor(query, network)).height ?? 0,
    assets: assetRows,
    waiting_sweeps: sweeps.map(({ address, asset, amount, reason }) => ({
      address,
      currency: assets.get(asset).currency,
      amount: assets.format(asset, amount),
      reason,
    })),
    unknown_transactions: unknownRows,
  };
}
