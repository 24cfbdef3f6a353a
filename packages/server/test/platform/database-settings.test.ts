// Whatever a DBA sets for the database or the role, the gateway's results stay the same, also behind PgBouncer.
import { randomBytes } from 'node:crypto';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { ALICE, USDT } from '@tillgate/conformance';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findPgBouncer, startPgBouncer } from '../../../../chaos/pgbouncer.ts';
import { newDatabase, sqlOn, testGateway } from '../../../../test/support/gateway.ts';
import { scratchFolder } from '../../../../test/support/process.ts';
import { DatabaseUnavailable, openDatabase, QueryFailed } from '../../src/platform/db/database.ts';
import { findInstallation } from '../../src/platform/db/embedded/binaries.ts';

const UNUSUAL = {
  DateStyle: 'SQL, DMY',
  IntervalStyle: 'sql_standard',
  TimeZone: 'Pacific/Kiritimati',
  bytea_output: 'escape',
  extra_float_digits: '-15',
  client_encoding: 'LATIN1',
  standard_conforming_strings: 'off',
  backslash_quote: 'off',
  array_nulls: 'off',
  transform_null_equals: 'on',
  quote_all_identifiers: 'on',
  search_path: 'nowhere',
  default_transaction_isolation: 'serializable',
  default_transaction_read_only: 'on',
  default_transaction_deferrable: 'on',
  synchronous_commit: 'off',
  statement_timeout: '400',
  lock_timeout: '1',
  idle_in_transaction_session_timeout: '1',
  exit_on_error: 'on',
  row_security: 'off',
  session_replication_role: 'replica',
  client_min_messages: 'debug1',
};

/** A database that belongs to a role of its own, which is no superuser. `sql` runs there as a superuser. */
async function ownedDatabase() {
  const adminUrl = await newDatabase();
  const url = Object.assign(new URL(adminUrl), { username: `role_${randomBytes(6).toString('hex')}`, password: 'pw' });
  const [database, user] = [url.pathname.slice(1), url.username];
  const sql = sqlOn(adminUrl);
  await sql(`CREATE ROLE ${user} LOGIN PASSWORD 'pw'; ALTER DATABASE ${database} OWNER TO ${user}`);
  return {
    url: url.href,
    user,
    sql,
    set: (settings) =>
      sql(
        Object.entries(settings)
          .map(([name, value]) => `ALTER ROLE ${user} SET ${name} = '${value}'`)
          .join(';'),
      ),
    adminUrl,
    async pooledUrl() {
      const folder = scratchFolder();
      chmodSync(folder, 0o755);
      const login = { database, user, password: 'pw' };
      const pooler = await startPgBouncer(findInstallation(), join(folder, 'pgbouncer'), Number(url.port), login);
      onTestFinished(pooler.stop);
      return pooler.url;
    },
  };
}

function opened(url) {
  const database = openDatabase(url);
  onTestFinished(database.close);
  return database;
}

describe.each(['directly', 'behind PgBouncer'])('%s', (way) => {
  const isPooled = way !== 'directly';
  const testIfAble = test.skipIf(isPooled && !findPgBouncer());

  async function unusualDatabase() {
    const owned = await ownedDatabase();
    await owned.sql(`GRANT SET ON PARAMETER session_replication_role TO ${owned.user}`);
    await owned.set(UNUSUAL);
    return { ...owned, url: isPooled ? await owned.pooledUrl() : owned.url };
  }

  testIfAble('a statement means the same, alone or in a transaction', async () => {
    const { url, adminUrl } = await unusualDatabase();
    const database = opened(url);
    const time = new Date('2027-02-03T23:30:00.123Z');
    const statement = String.raw`SELECT $1::timestamptz AS time, $1::timestamptz::date::text AS day,
      (interval '-1 2:00:00')::text AS span, 0.1::float8 + 0.2::float8 AS float, '\x00ff'::bytea::text AS bytes,
      'a\n' AS backslash, length($2) AS letters, ($3::text[])[1] AS member, 1 = NULL AS comparison,
      current_setting('transaction_isolation') AS isolation, current_setting('synchronous_commit') AS durability`;
    const values = [time, 'ไทย', [null]];
    const expected = await sqlOn(adminUrl)(statement, values);
    expect(expected).toMatchObject([{ time, day: '2027-02-03', letters: 3, member: null }]);
    expect(await database.query(statement, values)).toEqual(expected);
    expect(await database.transaction((query) => query(statement, values))).toEqual(expected);

    // It writes, is refused without losing its connection, and outlasts the role's timeouts.
    await database.query('CREATE TABLE numbers (n integer PRIMARY KEY)');
    await expect(database.query('INSERT INTO numbers VALUES (1), (1)')).rejects.toBeInstanceOf(QueryFailed);
    await expect(
      database.transaction((query) => query('INSERT INTO numbers VALUES (1)'), 'REPEATABLE READ READ ONLY'),
    ).rejects.toBeInstanceOf(DatabaseUnavailable);
    let waiting;
    await database.transaction(async (query) => {
      await query('LOCK numbers');
      waiting = database.query('INSERT INTO numbers VALUES (2) RETURNING n');
      await database.query('SELECT pg_sleep(0.45)');
    });
    expect(await waiting).toEqual([{ n: 2 }]);

    // Whoever else shares the pooler's connections still finds the role's own settings there.
    if (isPooled) expect(await sqlOn(url)('SHOW array_nulls')).toEqual([{ array_nulls: 'off' }]);
  });

  testIfAble('the gateway keeps its books, and refuses a key whose time is over or cannot be read', async () => {
    const { url, sql } = await unusualDatabase();
    const { probe, stop } = await testGateway({ databaseUrl: url });
    onTestFinished(stop);
    const expires_at = '2099-02-03T23:30:00.000Z';
    const { id, client, balance } = await probe.merchant({ funds: '100', key: { name: 'ไทย \\', expires_at } });
    expect((await client.keys.list()).data).toMatchObject([{ name: 'ไทย \\', expires_at }]);
    const { fee } = await client.withdrawals.create({ ...USDT, to_address: ALICE, amount: '10' });
    expect(Number((await balance()).available)).toBe(90 - Number(fee));
    await probe.balanced();

    async function pingWithExpiry(time) {
      const key = await probe.operator.operator.keys.create(id, {});
      await sql('UPDATE api_keys SET expires_at = $2 WHERE id = $1', [key.id, time]);
      return probe.send('GET', '/v1/balances', { secret: key.secret });
    }
    await probe.refused('API_KEY_EXPIRED', pingWithExpiry(new Date(Date.now() - 1000)));
    for (const time of ['-infinity', '290000-01-01']) expect((await pingWithExpiry(time)).status).toBe(500);
  });
});

test('a role that cannot turn the triggers back on is refused by name', async () => {
  const { url, set } = await ownedDatabase();
  await set({ session_replication_role: 'replica' });
  await expect(testGateway({ databaseUrl: url })).rejects.toThrow(/^session_replication_role is 'replica'/);
});

test('the tables are found wherever search_path points later', async () => {
  const { url, user, sql, set } = await ownedDatabase();
  const schemaAt = async (address) => (await opened(address).query('SELECT current_schema() AS name'))[0].name;
  const withPath = (path) => `${url}?options=${encodeURIComponent(`-c search_path=${path}`)}`;
  const startOnce = async (databaseUrl) => (await testGateway({ databaseUrl, areWorkersStepped: true })).stop();
  await sql(`CREATE SCHEMA "Our money" AUTHORIZATION ${user}; CREATE SCHEMA second AUTHORIZATION ${user}`);
  await set({ search_path: 'Our money' });
  await startOnce(url);
  for (const search_path of ['Our money', 'public', 'second', 'pg_catalog', '']) {
    await set({ search_path });
    expect(await schemaAt(url)).toBe('Our money');
  }

  // A path in the URL is the operator's own choice, and may start a second gateway in the same database.
  await startOnce(withPath('second'));
  expect(await schemaAt(withPath('second'))).toBe('second');
  await expect(schemaAt(url)).rejects.toThrow(/\(Our money, second\).*search_path/);
  await expect(schemaAt(withPath('nowhere'))).rejects.toThrow(/^search_path names no schema/);
});
