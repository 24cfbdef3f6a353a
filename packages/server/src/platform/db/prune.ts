import type { Worker } from '../runtime/workers.ts';
import type { Database } from './database.ts';
import type { Column, Table } from './tables.ts';

const CHUNK = 10_000;

/** A worker that deletes spent rows a chunk at a time. `deleteSome` deletes at most `limit`, and says how many. */
export const prunerOf = (
  table: Table,
  deleteSome: (limit: number) => Promise<{ count: number } | undefined>,
): Worker => ({
  name: `prune ${table}`,
  intervalMs: 30_000,
  runOnce: async () => (await deleteSome(CHUNK))?.count === CHUNK,
});

/** Prunes the rows in which a column, or the first member of an array, is below `cutoff`. */
export const pruner = <Name extends Table>(
  database: Database,
  table: Name,
  column: `${Column<Name>}${'' | '[1]'}`,
  cutoff: () => unknown,
): Worker =>
  prunerOf(table, async (limit) => {
    const [deleted] = await database.query<{ count: number }>(
      `WITH gone AS (
         DELETE FROM ${table} WHERE ctid = ANY(ARRAY(SELECT ctid FROM ${table} WHERE ${column} < $1 LIMIT ${limit} FOR UPDATE SKIP LOCKED)) RETURNING 1
       ) SELECT count(*) FROM gone`,
      [cutoff()],
    );
    return deleted;
  });
