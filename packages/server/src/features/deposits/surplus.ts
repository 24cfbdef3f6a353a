// Compares what an address holds on the chain with what the books say that it holds, at one height.

import type { ChainRail } from '@tillgate/rails/chain';
import type { Cursor } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Deps } from './deps.ts';
import * as store from './store.ts';

/** One asset at one of our addresses. */
export interface Position {
  address: string;
  asset: string;
}

/** A node without an archive keeps the state of about 128 blocks. */
const MAX_STATE_DEPTH = 64;

/** What the books say that each position held at a height. */
export async function recordedAt(
  query: Query,
  network: string,
  positions: Position[],
  height: number,
): Promise<bigint[]> {
  const addresses = positions.map(({ address }) => address);
  const assets = positions.map(({ asset }) => asset);
  return (await store.readRecorded(query, { network, addresses, assets, height })).map(({ amount }) => amount);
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
