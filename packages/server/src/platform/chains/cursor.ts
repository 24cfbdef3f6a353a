// How far a chain has been read, and where it has since changed.

import { type Block, type ChainRail, NodeUnavailable } from '@tillgate/rails/chain';
import * as store from '../../../generated/chains.ts';
import type { Base } from '../base.ts';
import type { Query } from '../db/database.ts';
import { HOUSE, type Transaction } from '../ledger/index.ts';
import { required } from '../runtime/required.ts';
import { bookMovements, openingsAt } from './operator-transfers.ts';

export type Cursor = Pick<Block, 'height' | 'hash' | 'timeMs'>;

/** The deepest reorganisation that can be followed. */
const KEPT_BLOCKS = 2000;

export const readBlock = (query: Query, network: string, height: number): Promise<Cursor | undefined> =>
  store.readScannedBlock(query, { network, height });

/** Whether this block is still one of those that were read, so that no reorganisation has undone it or any before it. */
export const isScanned = async (query: Query, network: string, { height, hash }: Cursor): Promise<boolean> =>
  (await readBlock(query, network, height))?.hash === hash;

async function noteBlocks(tx: Transaction, { network, family }: ChainRail, blocks: Cursor[]): Promise<void> {
  const counter = await store.readNewestIndex(tx.query, { sequence: `${family}_address_index` });
  for (const { height, hash, timeMs } of blocks)
    tx.insert('scanned_blocks', { network, height, hash, time_ms: timeMs, newest_index: counter.index });
}

const findCursor = async (query: Query, network: string): Promise<Cursor | undefined> =>
  (await store.readScannedBlocks(query, { network, limit: 1 }))[0];

/** The newest block that has been read. Every network has one from the gateway's start. */
export const readCursor = async (query: Query, network: string): Promise<Cursor> =>
  required(await findCursor(query, network));

/** A new database starts at the head: no deposit address can have been paid before it, though the hot wallet can. */
export async function startCursor(
  { database: { query }, write }: Pick<Base, 'database' | 'write'>,
  rail: ChainRail,
): Promise<void> {
  const { network } = rail;
  if (!(await findCursor(query, network))) {
    const head = await rail.head();
    // The head may yet be replaced, so an older block is kept to fall back to.
    const heights = [...new Set([head, Math.max(0, head - rail.confirmations)])];
    const hashes = await Promise.all(heights.map((height) => rail.blockHash(height)));
    if (hashes.includes(undefined)) throw new NodeUnavailable(`${network}: the node lacks its own newest block`);
    await write({ merchants: [HOUSE] }, async (tx) => {
      if (await findCursor(tx.query, network)) return;
      await noteBlocks(
        tx,
        rail,
        heights.map((height, place) => ({ height, hash: String(hashes[place]), timeMs: 0 })),
      );
    });
  }
  for (;;) {
    const cursor = await readCursor(query, network);
    const openings = await openingsAt(query, rail, cursor.height);
    if (openings.length === 0) return;
    await write({ merchants: [HOUSE] }, async (tx) => {
      const booked = await store.readOpenings(tx.query, { network });
      const isNew = openings.every(({ asset }) => !booked.some((each) => each.asset === asset));
      if (isNew && (await readCursor(tx.query, network)).hash === cursor.hash) bookMovements(tx, openings);
    });
  }
}

/** The newest block that we have read and the chain still has. Undefined while the node is behind us. */
export async function lastCommonBlock(query: Query, rail: ChainRail, cursor: Cursor): Promise<Cursor | undefined> {
  const hash = await rail.blockHash(cursor.height);
  if (hash === cursor.hash) return cursor;
  if (hash === undefined) return undefined;
  const known = await store.readScannedBlocks(query, { network: rail.network });
  for (const block of known) if ((await rail.blockHash(block.height)) === block.hash) return block;
  throw new Error(
    `${rail.network} shares none of the last ${known.length} blocks that were read. Is the node on another chain?`,
  );
}

export async function moveCursor(tx: Transaction, rail: ChainRail, common: Cursor, blocks: Block[]): Promise<void> {
  await store.keepScannedBlocks(tx.query, {
    network: rail.network,
    from: common.height - KEPT_BLOCKS,
    to: common.height,
  });
  await noteBlocks(tx, rail, blocks);
}
