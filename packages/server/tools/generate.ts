// Writes `generated/`: a type for each table, and a typed function for each statement in the `.sql` files under `src/`.
// PostgreSQL itself describes them, on a scratch database that has every migration, so a statement that no longer fits
// the schema fails here. With `--check` nothing is written, and a stale file is an error.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startup } from '@pgtyped/query';
import { AsyncQueue } from '@pgtyped/wire';
import { openDatabase } from '../src/platform/db/database.ts';
import { startEmbeddedPostgres } from '../src/platform/db/embedded/index.ts';
import { migrate } from '../src/platform/db/migrate.ts';
import { emitStatements } from './statements.ts';
import { emitTables, readColumns } from './tables.ts';

const root = fileURLToPath(new URL('..', import.meta.url));
const output = join(root, 'generated');
const BANNER = '// Written by `npm run generate`. Do not edit.\n';

async function emitAll(url: string): Promise<Map<string, string>> {
  const database = openDatabase(url);
  const queue = new AsyncQueue();
  try {
    await migrate(database);
    const columns = await readColumns(database.query);
    const { hostname: host, port, username: user, password, pathname } = new URL(url);
    await startup({ host, port: Number(port), user, password, dbName: pathname.slice(1) }, queue);
    const files = new Map([['tables.ts', emitTables(columns)]]);
    const sources = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' });
    for (const source of sources.filter((file) => file.endsWith('.sql')).sort()) {
      const text = readFileSync(join(root, 'src', source), 'utf8');
      files.set(`${basename(dirname(source))}.ts`, await emitStatements(source, text, columns, queue));
    }
    return files;
  } finally {
    queue.socket.destroy();
    await database.close();
  }
}

const folder = mkdtempSync(join(tmpdir(), 'tillgate-schema-'));
const postgres = await startEmbeddedPostgres(folder, console.error);
try {
  const files = await emitAll(postgres.url);
  mkdirSync(output, { recursive: true });
  const wanted = (name: string): string | undefined => files.get(name)?.replace(/^/, BANNER);
  const stale = [...new Set([...files.keys(), ...readdirSync(output)])].filter(
    (name) => !existsSync(join(output, name)) || readFileSync(join(output, name), 'utf8') !== wanted(name),
  );
  if (process.argv.includes('--check') && stale.length > 0)
    throw new Error(`These are stale in packages/server/generated; run \`npm run generate\`: ${stale.join(', ')}`);
  for (const name of stale) {
    const text = wanted(name);
    if (text) writeFileSync(join(output, name), text);
    else rmSync(join(output, name));
  }
  console.log(
    stale.length > 0
      ? `Wrote ${stale.length} files of SQL types.`
      : 'The SQL fits the schema, and its types are current.',
  );
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  await postgres.stop();
  rmSync(folder, { recursive: true });
}
