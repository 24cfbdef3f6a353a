// Runs a real PostgreSQL in the data directory, on a loopback port, behind a password.

import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  closeSync,
  existsSync,
  lchownSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { codeOf } from '../../runtime/error-code.ts';
import { StartupError } from '../../runtime/startup-error.ts';
import { keptSecret } from '../data-directory.ts';
import { ignoringPgVariables } from '../database-url.ts';
import { findInstallation, type Installation } from './binaries.ts';
import { clearLeftovers } from './leftovers.ts';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  shared_buffers: '256MB',
  max_wal_size: '2GB',
  max_connections: 250,
  random_page_cost: 1.1,
  jit: 'off',
};
const START_ATTEMPTS = 20;
const RESTART_AFTER_MS = 1000;

const hasEnded = (child: ChildProcess): boolean => child.exitCode !== null || child.signalCode !== null;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  // A TCP server's address is never a path.
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts one of PostgreSQL's programs on a cluster, in a process group of its own so that Ctrl-C reaches us first. */
function run(
  { binFolder, account }: Installation,
  program: string,
  cluster: string,
  logFile: string,
  args: (path: string) => string[],
): ChildProcess {
  const log = openSync(logFile, 'a', 0o600);
  const folder = openSync(cluster, 'r');
  // The account cannot walk down to the cluster through our private folders, but it can be handed it open.
  const path = account && existsSync('/proc/self/fd') ? '/proc/self/fd/3' : cluster;
  const child = spawn(join(binFolder, program), ['-D', path, ...args(path)], {
    ...account,
    cwd: '/',
    detached: true,
    env: { LC_ALL: 'C', TZ: 'UTC' },
    stdio: ['ignore', log, log, folder],
  });
  closeSync(log);
  closeSync(folder);
  return child;
}

function failure(what: string, logFile: string): StartupError {
  const reason = readFileSync(logFile, 'utf8')
    .split('\n')
    .findLast((line) => /FATAL|PANIC|error/.test(line));
  return new StartupError(
    `The embedded PostgreSQL could not ${what}: ${reason ?? 'it gave no reason'} (see ${logFile})`,
  );
}

/** A cluster gets its name only once it is whole, so a kill midway leaves nothing to trip over. */
async function createCluster(
  installation: Installation,
  directory: string,
  password: string,
  logFile: string,
): Promise<void> {
  for (const name of readdirSync(directory).filter((entry) => entry.startsWith('postgres-draft-'))) {
    rmSync(join(directory, name), { recursive: true, force: true, maxRetries: 20 });
  }
  const draft = join(directory, `postgres-draft-${randomBytes(4).toString('hex')}`);
  mkdirSync(draft, { mode: 0o700 });
  writeFileSync(join(draft, 'password'), password, { mode: 0o600 });
  giveTo(installation, draft);
  const options = ['-U', 'tillgate', '-A', 'scram-sha-256', '-E', 'UTF8', '--locale=C'];
  // A later -D overrides the first.
  const child = run(installation, 'initdb', draft, logFile, (path) => [
    '-D',
    `${path}/data`,
    `--pwfile=${path}/password`,
    ...options,
  ]);
  if ((await once(child, 'exit'))[0] !== 0) throw failure('create its cluster', logFile);
  renameSync(join(draft, 'data'), join(directory, 'postgres'));
  rmSync(draft, { recursive: true });
}

function giveTo({ account }: Installation, folder: string): void {
  if (!account || statSync(folder).uid === account.uid) return;
  for (const entry of readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    lchownSync(join(folder, entry), account.uid, account.gid);
  chownSync(folder, account.uid, account.gid);
}

async function accepts(url: string, logFile: string): Promise<boolean> {
  const client = new pg.Client({ connectionString: ignoringPgVariables(url), connectionTimeoutMillis: 2000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    await client.end();
    return true;
  } catch (error) {
    if (codeOf(error) === '28P01') throw failure('accept the password in postgres-password', logFile);
    return false;
  }
}

/** The caller holds the directory's lock. If PostgreSQL dies while the gateway runs, it is started again. */
export async function startEmbeddedPostgres(
  directory: string,
  onCrash: (error: unknown) => void,
  postgresBin?: string,
): Promise<EmbeddedPostgres> {
  const cluster = join(directory, 'postgres');
  const versionFile = join(cluster, 'PG_VERSION');
  const major = existsSync(versionFile) ? Number(readFileSync(versionFile, 'utf8')) : undefined;
  const installation = findInstallation({ postgresBin, major });
  const logFile = join(directory, 'postgres.log');
  const password = keptSecret(directory, 'postgres-password', () => randomBytes(24).toString('hex'));
  if (!existsSync(cluster)) await createCluster(installation, directory, password, logFile);
  giveTo(installation, cluster);
  const port = await freePort();
  const url = `postgres://tillgate:${password}@127.0.0.1:${port}/postgres`;
  const settings = Object.entries({ ...SETTINGS, port, 'tillgate.cluster': realpathSync(cluster) });
  let child: ChildProcess | undefined;
  let isStopping = false;

  async function start(): Promise<void> {
    // The backends of a killed postmaster may hold its shared memory for a moment longer.
    for (let attempt = 1; attempt <= START_ATTEMPTS; attempt++) {
      await clearLeftovers(cluster);
      if (isStopping) return;
      child = run(installation, 'postgres', cluster, logFile, () =>
        settings.flatMap(([name, value]) => ['-c', `${name}=${value}`]),
      );
      while (!hasEnded(child)) {
        if ((await accepts(url, logFile)) && !hasEnded(child))
          return void child.once('exit', () => restart(new Error('It stopped')));
        await sleep(20);
      }
      await sleep(attempt * 20);
    }
    throw failure('start', logFile);
  }

  function restart(error: unknown): void {
    if (isStopping) return;
    onCrash(error);
    setTimeout(() => start().catch(restart), RESTART_AFTER_MS).unref();
  }

  async function stop(): Promise<void> {
    isStopping = true;
    if (!child || hasEnded(child)) return;
    child.kill('SIGINT');
    child.kill('SIGCONT');
    await once(child, 'exit');
  }

  await start().catch(async (error) => {
    await stop();
    throw error;
  });
  return { url, stop };
}
