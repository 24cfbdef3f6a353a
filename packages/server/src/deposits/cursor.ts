// How far a chain has been read, and where it has since changed.
import type { Block, ChainRail } from '@tillgate/rails/chain';
import type { Query } from '../db/database.ts';
import type { Transaction } from '../ledger/index.ts';

export type Cursor = Pick<Block, 'height' | 'hash'>;

/** The deepest reorganisation that can be followed. */
const KEPT_BLOCKS = 2000;

export async function readCursor(query: Query, network: string): Promise<Cursor | undefined> {
  return (
    await query<Cursor>('SELECT height, hash FROM scanned_blocks WHERE network = $1 ORDER BY height DESC LIMIT 1', [
      network,
    ])
  )[0];
}

/** A new database starts at the head: no address of ours can have been paid before it. */
export async function startCursor(query: Query, rail: ChainRail): Promise<void> {
  if (await readCursor(query, rail.network)) return;
  const height = await rail.head();
  await query(
    `INSERT INTO scanned_blocks SELECT $1, $2, $3 WHERE NOT EXISTS (SELECT FROM scanned_blocks WHERE network = $1) ON CONFLICT DO NOTHING`,
    [rail.network, height, await rail.blockHash(height)],
  );
}

/** The newest block that we have read and the chain still has. Undefined while the node is behind us. */
export async function lastCommonBlock(query: Query, rail: ChainRail, cursor: Cursor): Promise<Cursor | undefined> {
  const hash = await rail.blockHash(cursor.height);
  if (hash === cursor.hash) return cursor;
  if (hash === undefined) return undefined;
  const known = await query<Cursor>('SELECT height, hash FROM scanned_blocks WHERE network = $1 ORDER BY height DESC', [
    rail.network,
  ]);
  for (const block of known) if ((await rail.blockHash(block.height)) === block.hash) return block;
  throw new Error(
    `${rail.network} shares none of the last ${known.length} blocks that were read. Is the node on another chain?`,
  );
}

export async function moveCursor(tx: Transaction, network: string, common: Cursor, blocks: Block[]): Promise<void> {
  await tx.query('DELETE FROM scanned_blocks WHERE network = $1 AND (height > $2 OR height < $3)', [
    network,
    common.height,
    common.height - KEPT_BLOCKS,
  ]);
  for (const { height, hash } of blocks) tx.insert('scanned_blocks', { network, height, hash });
}
