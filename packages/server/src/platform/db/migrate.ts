import { readdirSync, readFileSync } from 'node:fs';
import { shippedPath } from '../files.ts';
import { StartupError } from '../runtime/startup-error.ts';
import type { Database } from './database.ts';

const LOCK = 0x74696c6c;
const OLDEST_POSTGRES = 150_000;
const MIGRATION_TIMEOUT_MS = 3_600_000;

/** Applies the numbered SQL files that the database lacks, all in one transaction, under a lock. */
export async function migrate(database: Database): Promise<void> {
  const files = readdirSync(shippedPath('migrations/')).filter((name) => /^\d+_.*\.sql$/.test(name));
  await database.transaction(async (query) => {
    const [server] = await query<{ version: number; encoding: string }>(
      "SELECT current_setting('server_version_num')::integer AS version, current_setting('server_encoding') AS encoding",
    );
    if (!server || server.version < OLDEST_POSTGRES) throw new StartupError('Tillgate needs PostgreSQL 15 or later.');
    if (server.encoding !== 'UTF8')
      throw new StartupError(`The database's encoding is ${server.encoding}. Create it with ENCODING 'UTF8'.`);

    await query('SELECT pg_advisory_xact_lock($1)', [LOCK], MIGRATION_TIMEOUT_MS);
    await query(
      'CREATE TABLE IF NOT EXISTS migrations (name text PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())',
    );
    const applied = (await query<{ name: string }>('SELECT name FROM migrations')).map(({ name }) => name);
    const unknown = applied.find((name) => !files.includes(name));
    if (unknown)
      throw new StartupError(
        `The database is newer than this program: it has the migration ${unknown}. Upgrade Tillgate.`,
      );

    // A table cannot be altered while an earlier migration's change to it still waits for a deferred check.
    await query('SET CONSTRAINTS ALL IMMEDIATE');
    for (const name of files.filter((file) => !applied.includes(file)).sort()) {
      await query(readFileSync(shippedPath(`migrations/${name}`), 'utf8'), undefined, MIGRATION_TIMEOUT_MS);
      await query('INSERT INTO migrations (name) VALUES ($1)', [name]);
    }
  });
}
