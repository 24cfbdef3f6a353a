// When nothing may be signed on a network.

import type { ChainRail } from '@tillgate/rails/chain';
import * as store from '../../../generated/chains.ts';
import type { Base } from '../base.ts';
import type { Query } from '../db/database.ts';

const MAX_LAG_BLOCKS = 100;
const startHeights = new WeakMap<ChainRail, number>();

export const unknownHalt = (network: string): string =>
  `Signing on ${network} is halted until the operator has reconciled a transaction that the gateway did not send`;

export async function isHalted(query: Query, network: string): Promise<boolean> {
  return (await store.findUnreconciled(query, { network })) !== undefined;
}

/** Where the chain stood when this process first looked. */
export async function startHeightOf(rail: ChainRail): Promise<number> {
  const height = startHeights.get(rail) ?? (await rail.tip?.()) ?? 0;
  startHeights.set(rail, height);
  return height;
}

/**
 * Why nothing may be signed on a network, if so. A database restored from a backup lists as unsigned what has since
 * been paid, and only the blocks can show that, so signing waits until they have been read.
 */
export async function haltOf(
  { database }: Pick<Base, 'database'>,
  rail: ChainRail,
  scannedHeight: number,
): Promise<string | undefined> {
  if (!rail.holdsKey) return 'The gateway is watch-only: it has no signing key';
  if (await isHalted(database.query, rail.network)) return unknownHalt(rail.network);
  const tip = (await rail.tip?.()) ?? 0;
  const needed = Math.max(Math.min(await startHeightOf(rail), tip), tip - MAX_LAG_BLOCKS);
  return scannedHeight < needed ? `The gateway is catching up with ${rail.network}` : undefined;
}
