// One real PostgreSQL for the whole run. Each test gateway gets a database of its own in it.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { openDatabase } from '../../packages/server/src/platform/db/database.ts';
import { startEmbeddedPostgres } from '../../packages/server/src/platform/db/embedded/index.ts';
import { migrate } from '../../packages/server/src/platform/db/migrate.ts';

export default async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'tillgate-test-'));
  const postgres = await startEmbeddedPostgres(folder, (error) => console.error('The test PostgreSQL crashed', error));
  // The tests kill gateways, not this PostgreSQL, so it need not wait for the disk. Those that kill one start their own.
  const admin = new pg.Client(postgres.url);
  await admin.connect();
  for (const statement of [
    'ALTER SYSTEM SET fsync = off',
    'ALTER SYSTEM SET autovacuum = off',
    'SELECT pg_reload_conf()',
    'CREATE DATABASE migrated',
  ])
    await admin.query(statement);
  await admin.end();
  // Copying a migrated database is much quicker than migrating one for each gateway.
  const template = openDatabase(postgres.url.replace(/postgres$/, 'migrated'));
  await migrate(template);
  await template.close();
  project.provide('postgresUrl', postgres.url);
  return async () => {
    await postgres.stop();
    rmSync(folder, { recursive: true });
  };
}
