// Compares what an address holds on the chain with what the books say that it holds, at one height.

import type { ChainRail } from '@tillgate/rails/chain';
import type { Cursor } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Deps } from './deps.ts';

/** One asset at one of our addresses. */
export interface Position {
  address: string;
  asset: string;
}

/** A node without an archive keeps the state of about 128 blocks. */
const MAX_STATE_DEPTH = 64;

/** An SQL condition on the deposit `d`: a reorganisation has moved it, and its new place is not proven yet. */
export const AWAITS_PROOF = `EXISTS (
  SELECT FROM unproven_transfers u
  WHERE (u.address, u.asset, u.tx_hash, u.ordinal, u.amount) = (d.address, d.asset, d.tx_hash, d.ordinal, d.amount))`;

const HERE = 'asset = p.asset';
const RECORDED = `
  SELECT (
    SELECT coalesce(sum(amount), 0) FROM (
      SELECT amount FROM deposits d WHERE address = p.address AND ${HERE} AND status <> 'reversed' AND height <= $4 AND NOT ${AWAITS_PROOF}
      UNION ALL SELECT CASE WHEN kind IN ('opening', 'funding') THEN amount ELSE -amount END FROM house_movements
        WHERE address = p.address AND ${HERE} AND (height <= $4 OR kind = 'opening')
      UNION ALL SELECT amount FROM chain_sends
        WHERE to_address = p.address AND purpose <> 'withdrawal' AND ${HERE} AND has_moved AND mined_height <= $4
      UNION ALL SELECT -amount FROM chain_sends
        WHERE network = $1 AND from_address = p.address AND ${HERE} AND has_moved AND mined_height <= $4
    ) parts
  ) AS amount FROM unnest($2::text[], $3::text[]) WITH ORDINALITY p (address, asset, place) ORDER BY place`;

/** What the books say that each position held at a height. */
export async function recordedAt(
  query: Query,
  network: string,
  positions: Position[],
  height: number,
): Promise<bigint[]> {
  const columns = [positions.map(({ address }) => address), positions.map(({ asset }) => asset)];
  return (await query<{ amount: bigint }>(RECORDED, [network, ...columns, height])).map(({ amount }) => amount);
}

/** The chain's balance less the recorded one, which is negative for a deficit. Undefined where the node gives none. */
export async function surplusAt(
  { database, assets }: Deps,
  rail: ChainRail,
  positions: Position[],
  height: number,
): Promise<(bigint | undefined)[]> {
  const holdings = positions.map(({ address, asset }) => ({ address, currency: assets.get(asset).currency }));
  const [balances = [], recorded] = await Promise.all([
    rail.balancesAt?.(holdings, height),
    recordedAt(database.query, rail.network, positions, height),
  ]);
  return recorded.map((amount, place) => (balances[place] === undefined ? undefined : balances[place] - amount));
}

/** The deepest block whose balances are worth asking for: the newest confirmed one, if a node still has its state. */
export const settledHeight = ({ confirmations }: ChainRail, cursor: Cursor): number =>
  cursor.height - Math.min(confirmations - 1, MAX_STATE_DEPTH);
