// PostgreSQL clusters of a run's own, to be killed and promoted, with every durability setting at its default.
import { type ChildProcess, execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chownSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Installation } from '@tillgate/server';
import pg from 'pg';
import { comesUp, end, failedToStart, freePort, launch } from './processes.ts';

export const USER = 'tillgate';
/** Recovery syncs every file of every database, so a run makes none of its own. */
export const DATABASE = 'postgres';
export const PASSWORD = randomBytes(16).toString('hex');

const START_ATTEMPTS = 20;

export const urlAt = (port: number): string => `postgres://${USER}:${PASSWORD}@127.0.0.1:${port}/${DATABASE}`;

export async function connected<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: url }).on('error', () => undefined);
  await client.connect();
  return work(client).finally(() => client.end());
}

export const sql = <Row>(url: string, text: string, values?: unknown[]): Promise<Row[]> =>
  connected(url, async (client) => (await client.query(text, values)).rows);

/** A folder that the database's account may write in. */
export function folderFor({ account }: Installation, path: string): string {
  mkdirSync(path, { mode: 0o700 });
  if (account) chownSync(path, account.uid, account.gid);
  return path;
}

export interface Postgres {
  port: number;
  start(): Promise<void>;
  /** SIGKILL, to the server and each of its processes at once. */
  kill(): Promise<void>;
}

async function serve({ binFolder, account }: Installation, home: string): Promise<Postgres> {
  const port = await freePort();
  const logFile = `${home}.log`;
  const settings = [`port=${port}`, 'listen_addresses=127.0.0.1', 'unix_socket_directories=', 'jit=off'];
  const args = ['-D', join(home, 'data'), ...settings.flatMap((setting) => ['-c', setting])];
  let server: ChildProcess;

  async function start(): Promise<void> {
    // The processes of a killed server may hold its shared memory for a moment longer.
    for (let attempt = 1; attempt <= START_ATTEMPTS; attempt++) {
      server = launch(join(binFolder, 'postgres'), args, logFile, { ...account, cwd: '/', env: { LC_ALL: 'C' } });
      if (await comesUp(server, () => sql(urlAt(port), 'SELECT').then(Boolean))) return;
      await sleep(attempt * 20);
    }
    throw failedToStart('PostgreSQL', logFile);
  }

  async function kill(): Promise<void> {
    // Stopped, it can neither start a process nor reap one, so the ids that are read here stay its children's.
    if (!server.kill('SIGSTOP')) return;
    const children = readFileSync(`/proc/${server.pid}/task/${server.pid}/children`, 'utf8').match(/\d+/g) ?? [];
    for (const id of children) process.kill(Number(id), 'SIGKILL');
    await end(server, 'SIGKILL');
  }

  await start();
  return { port, start, kill };
}

const runTool = ({ binFolder, account }: Installation, tool: string, args: string[]): Promise<unknown> =>
  promisify(execFile)(join(binFolder, tool), args, { ...account, cwd: '/', env: { LC_ALL: 'C' } });

export async function startPrimary(installation: Installation, path: string): Promise<Postgres> {
  const home = folderFor(installation, path);
  writeFileSync(join(home, 'password'), PASSWORD);
  const access = ['-U', USER, '-A', 'scram-sha-256', `--pwfile=${join(home, 'password')}`];
  await runTool(installation, 'initdb', ['-D', join(home, 'data'), '-E', 'UTF8', '--no-sync', ...access]);
  return serve(installation, home);
}

/** Resolves once no commit on the primary can end before this standby has it on disk. */
export async function startStandby(installation: Installation, path: string, primary: Postgres): Promise<Postgres> {
  const home = folderFor(installation, path);
  const url = urlAt(primary.port);
  await runTool(installation, 'pg_basebackup', ['-d', url, '-D', join(home, 'data'), '-R', '-c', 'fast', '--no-sync']);
  const standby = await serve(installation, home);
  await sql(url, "ALTER SYSTEM SET synchronous_standby_names = '*'");
  await sql(url, 'SELECT pg_reload_conf()');
  while ((await sql(url, "SELECT FROM pg_stat_replication WHERE sync_state = 'sync'")).length === 0) await sleep(50);
  return standby;
}
