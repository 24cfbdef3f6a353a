// How far a chain has been read, and where it has since changed.

import { type Block, type ChainRail, NodeUnavailable } from '@tillgate/rails/chain';
import type { Base } from '../base.ts';
import type { Query } from '../db/database.ts';
import { HOUSE, type Transaction } from '../ledger/index.ts';
import { required } from '../runtime/required.ts';
import { bookMovements, openingsAt } from './operator-transfers.ts';

export type Cursor = Pick<Block, 'height' | 'hash' | 'timeMs'>;

/** The deepest reorganisation that can be followed. */
const KEPT_BLOCKS = 2000;
const BLOCKS = 'SELECT height, hash, time_ms AS "timeMs" FROM scanned_blocks WHERE network = $1';
const NEWEST_FIRST = `${BLOCKS} ORDER BY height DESC`;

export async function readBlock(query: Query, network: string, height: number): Promise<Cursor | undefined> {
  return (await query<Cursor>(`${BLOCKS} AND height = $2`, [network, height]))[0];
}

/** Whether this block is still one of those that were read, so that no reorganisation has undone it or any before it. */
export const isScanned = async (query: Query, network: string, { height, hash }: Cursor): Promise<boolean> =>
  (await readBlock(query, network, height))?.hash === hash;

async function noteBlocks(tx: Transaction, { network, family }: ChainRail, blocks: Cursor[]): Promise<void> {
  const [counter] = await tx.query<{ index: number }>('SELECT coalesce(pg_sequence_last_value($1), 0) AS index', [
    `${family}_address_index`,
  ]);
  for (const { height, hash, timeMs } of blocks)
    tx.insert('scanned_blocks', { network, height, hash, time_ms: timeMs, newest_index: counter?.index });
}

const findCursor = async (query: Query, network: string): Promise<Cursor | undefined> =>
  (await query<Cursor>(`${NEWEST_FIRST} LIMIT 1`, [network]))[0];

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
      const assets = openings.map(({ asset }) => asset);
      const booked = await tx.query("SELECT 1 FROM house_movements WHERE kind = 'opening' AND asset = ANY($1)", [
        assets,
      ]);
      if (booked.length === 0 && (await readCursor(tx.query, network)).hash === cursor.hash)
        bookMovements(tx, openings);
    });
  }
}

/** The newest block that we have read and the chain still has. Undefined while the node is behind us. */
export async function lastCommonBlock(query: Query, rail: ChainRail, cursor: Cursor): Promise<Cursor | undefined> {
  const hash = await rail.blockHash(cursor.height);
  if (hash === cursor.hash) return cursor;
  if (hash === undefined) return undefined;
  const known = await query<Cursor>(NEWEST_FIRST, [rail.network]);
  for (const block of known) if ((await rail.blockHash(block.height)) === block.hash) return block;
  throw new Error(
    `${rail.network} shares none of the last ${known.length} blocks that were read. Is the node on another chain?`,
  );
}

export async function moveCursor(tx: Transaction, rail: ChainRail, common: Cursor, blocks: Block[]): Promise<void> {
  await tx.query('DELETE FROM scanned_blocks WHERE network = $1 AND (height > $2 OR height < $3)', [
    rail.network,
    common.height,
    common.height - KEPT_BLOCKS,
  ]);
  await noteBlocks(tx, rail, blocks);
}
