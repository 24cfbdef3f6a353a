// What a scenario measures against: one PostgreSQL with fsync on, and gateways in processes of their own.
import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Client, createClient } from '@tillgate/client';
import { startEmbeddedPostgres } from '@tillgate/server';
import pg from 'pg';

export type Row = [measure: string, result: string];

export interface BenchMerchant {
  id: string;
  keyId: string;
  secret: string;
  client: Client;
}

export interface BenchGateway {
  url: string;
  databaseUrl: string;
  operator: Client;
  /** A merchant with the highest rate limit, and in a sandbox this much USDT on ETH. */
  merchant(funds?: string): Promise<BenchMerchant>;
  /** Now, and at its highest so far. Linux only. */
  memoryMb(): { resident: number; peak: number };
  /** One of the figures in `/metrics` that have no labels. */
  metric(name: string): Promise<number>;
  /** Throws unless the audit balances. */
  audit(): Promise<void>;
  stop(): Promise<void>;
}

export interface Testbed {
  folder: string;
  postgresVersion: string;
  newDatabase(): Promise<string>;
  sql<Result>(databaseUrl: string, text: string, values?: unknown[]): Promise<Result[]>;
  /** On a new database unless one is given. Its log goes to a file, as it would in production. */
  gateway(options?: { flags?: string[]; databaseUrl?: string; env?: Record<string, string> }): Promise<BenchGateway>;
  stopGateways(): Promise<void>;
  close(): Promise<void>;
}

const CLI = fileURLToPath(new URL('../packages/cli/build/lib/esm/main.js', import.meta.url));

async function sql<Result>(databaseUrl: string, text: string, values?: unknown[]): Promise<Result[]> {
  const client = new pg.Client({ connectionString: databaseUrl });
  await client.connect();
  return client
    .query(text, values)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

async function stopChild(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, 'exit');
}

function describeGateway(child: ChildProcess, url: string, databaseUrl: string, operatorToken: string): BenchGateway {
  const operator = createClient({ baseUrl: url, apiKey: operatorToken, attemptTimeoutMs: 600_000 });
  const kilobytes = (name: string): number =>
    Number(new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]);
  return {
    url,
    databaseUrl,
    operator,
    stop: () => stopChild(child),
    memoryMb: () => ({ resident: Math.round(kilobytes('VmRSS') / 1024), peak: Math.round(kilobytes('VmHWM') / 1024) }),
    async merchant(funds) {
      const { id } = await operator.operator.merchants.create({ name: 'Benchmark' });
      const { id: keyId, secret } = await operator.operator.keys.create(id, { rate_limit_per_min: 10_000_000 });
      const client = createClient({ baseUrl: url, apiKey: secret });
      if (funds) await client.sandbox.deposit({ currency: 'USDT', network: 'ETH', amount: funds });
      return { id, keyId, secret, client };
    },
    async metric(name) {
      const reply = await fetch(`${url}/metrics`, { headers: { Authorization: `Bearer ${operatorToken}` } });
      return Number(new RegExp(`^tillgate_${name} (.+)`, 'm').exec(await reply.text())?.[1]);
    },
    async audit() {
      const { balanced, problems } = await operator.operator.audit();
      if (!balanced) throw new Error(`The audit does not balance: ${JSON.stringify(problems)}`);
    },
  };
}

export async function openTestbed(): Promise<Testbed> {
  const folder = mkdtempSync(join(tmpdir(), 'tillgate-bench-'));
  const postgres = await startEmbeddedPostgres(folder, console.error);
  const secrets = {
    TILLGATE_MASTER_KEY: randomBytes(32).toString('hex'),
    TILLGATE_OPERATOR_TOKEN: randomBytes(24).toString('hex'),
  };
  const children: ChildProcess[] = [];

  async function newDatabase(): Promise<string> {
    const name = `bench_${randomBytes(4).toString('hex')}`;
    await sql(postgres.url, `CREATE DATABASE ${name}`);
    return postgres.url.replace(/postgres$/, name);
  }

  async function stopGateways(): Promise<void> {
    await Promise.all(children.splice(0).map(stopChild));
  }

  const [shown] = await sql<{ server_version: string }>(postgres.url, 'SHOW server_version');
  return {
    folder,
    postgresVersion: String(shown?.server_version),
    newDatabase,
    sql,
    stopGateways,
    async gateway({ flags = [], env, ...options } = {}) {
      const databaseUrl = options.databaseUrl ?? (await newDatabase());
      const logFile = join(folder, `gateway-${randomBytes(4).toString('hex')}.log`);
      const log = openSync(logFile, 'a');
      const args = [
        CLI,
        'serve',
        '--port',
        '0',
        '--database-url',
        databaseUrl,
        '--ip-rate-limit-per-min',
        '100000000',
        ...flags,
      ];
      const child = spawn(process.execPath, [...process.execArgv, ...args], {
        env: { ...process.env, ...secrets, ...env },
        stdio: ['ignore', 'pipe', log],
      });
      closeSync(log);
      children.push(child);
      const [first] = await Promise.race([once(child.stdout as NodeJS.ReadableStream, 'data'), once(child, 'exit')]);
      const url = /ready \(\w+\): (\S+)/.exec(String(first))?.[1];
      if (!url) throw new Error(`The gateway did not start: ${readFileSync(logFile, 'utf8')}`);
      return describeGateway(child, url, databaseUrl, secrets.TILLGATE_OPERATOR_TOKEN);
    },
    async close() {
      await stopGateways();
      await postgres.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
