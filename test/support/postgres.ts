// One real PostgreSQL for the whole run. Each test gateway gets a database of its own in it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../../packages/server/src/db/embedded/index.ts';

export default async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'tillgate-test-'));
  const postgres = await startEmbeddedPostgres(folder, (error) => console.error('The test PostgreSQL crashed', error));
  project.provide('postgresUrl', postgres.url);
  return async () => {
    await postgres.stop();
    rmSync(folder, { recursive: true });
  };
}
