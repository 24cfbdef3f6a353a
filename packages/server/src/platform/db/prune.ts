import type { Worker } from '../runtime/workers.ts';
import type { Database } from './database.ts';

const CHUNK = 10_000;

/** A worker that deletes spent rows a chunk at a time. `where` may use `$1`, the value of `cutoff`. */
export function pruner(database: Database, table: string, where: string, cutoff: () => unknown): Worker {
  return {
    name: `prune ${table}`,
    intervalMs: 30_000,
    async runOnce() {
      const [deleted] = await database.query<{ count: number }>(
        `WITH gone AS (
           DELETE FROM ${table} WHERE ctid = ANY(ARRAY(SELECT ctid FROM ${table} WHERE ${where} LIMIT ${CHUNK} FOR UPDATE SKIP LOCKED)) RETURNING 1
         ) SELECT count(*) FROM gone`,
        [cutoff()],
      );
      return deleted?.count === CHUNK;
    },
  };
}
