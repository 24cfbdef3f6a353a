import { randomBytes } from 'node:crypto';
import { createProbe, until } from '@tillgate/conformance';
import { startGateway } from '@tillgate/server';
import pg from 'pg';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';

export const SECRETS = {
  TILLGATE_MASTER_KEY: '5a'.repeat(32),
  TILLGATE_OPERATOR_TOKEN: 'operator-token-for-the-tests-only',
};

export async function connected(url, work) {
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export const sqlOn = (url) => (text, values?) =>
  connected(url, async (client) => (await client.query(text, values)).rows);
const admin = (text, values?) => sqlOn(inject('postgresUrl'))(text, values);

export async function newDatabase(template = 'template1') {
  const name = `test_${randomBytes(6).toString('hex')}`;
  await admin(`CREATE DATABASE ${name} TEMPLATE ${template}`);
  return inject('postgresUrl').replace(/postgres$/, name);
}

function controlsOf(databaseUrl) {
  const name = new URL(databaseUrl).pathname.slice(1);
  const terminate = (which) =>
    admin(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1 AND ${which}`, [name]);
  return {
    async withoutDatabase(work) {
      await admin(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
      await admin('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1', [name]);
      await terminate('true');
      await work().finally(() => admin(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`));
    },
    withWritesStalled: (merchantId, work) =>
      connected(databaseUrl, async (client) => {
        await client.query('BEGIN');
        await client.query('SELECT 1 FROM books WHERE merchant_id = $1 FOR UPDATE', [merchantId]);
        await work(() =>
          until(async () => (await terminate("wait_event_type = 'Lock'")).length > 0, 'a write to wait on the lock'),
        );
      }),
  };
}

/** A gateway in this process, on real HTTP and a database of its own unless `databaseUrl` is given. */
export async function testGateway({ profile = 'standard', environment = {}, ...options } = {}) {
  const databaseUrl = options.databaseUrl ?? (await newDatabase('migrated'));
  const logs = [];
  const running = await startGateway({
    port: 0,
    ipRateLimitPerMin: 1_000_000,
    logStream: { write: (line) => logs.push(line) },
    environment: { ...SECRETS, ...environment },
    ...options,
    databaseUrl,
  });
  const probe = createProbe({
    url: running.url,
    operatorToken: running.operatorToken,
    profile,
    controls: controlsOf(databaseUrl),
  });
  return {
    ...running,
    probe,
    logs,
    sql: sqlOn(databaseUrl),
    /** Also fails the test if any reply broke the contract. */
    async stop() {
      await running.stop();
      expect(probe.violations).toEqual([]);
    },
  };
}

/** One gateway for the tests of a file or a `describe`. The object is filled in before they run. */
export function useGateway(options = {}) {
  const shared = {};
  beforeAll(async () => Object.assign(shared, await testGateway(options)) && undefined);
  afterEach(() => expect(shared.probe.violations.splice(0)).toEqual([]));
  afterAll(() => shared.stop?.());
  return shared;
}
