import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '@tillgate/conformance';
import { afterEach, expect, inject, onTestFinished, test, vi } from 'vitest';
import { sqlOn, testGateway } from '../../../../test/support/gateway.ts';
import { scratchFolder } from '../../../../test/support/process.ts';
import { openDatabase } from '../../src/platform/db/database.ts';
import { parseDatabaseUrl } from '../../src/platform/db/database-url.ts';
import { startEmbeddedPostgres } from '../../src/platform/db/embedded/index.ts';

afterEach(() => vi.unstubAllEnvs());

/** How a connection to `url` is carried, or why there is none. */
async function transportOf(url) {
  let database;
  try {
    database = openDatabase(url);
    const ask = () => database.query('SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()');
    const [[{ ssl }]] = await Promise.all([ask(), ask()]);
    return ssl ? 'tls' : 'plain';
  } catch (error) {
    return error.message;
  } finally {
    await database?.close();
  }
}

test('a password may hold any character, encoded or not', async () => {
  const { host } = new URL(inject('postgresUrl'));
  const user = `role_${randomBytes(6).toString('hex')}`;
  const sql = sqlOn(inject('postgresUrl'));
  await sql(`CREATE ROLE ${user} LOGIN`);
  const urlWith = (password) => `postgres://${user}:${password}@${host}/postgres?application_name=a@b`;
  for (const password of ['12#a', '12?a=b', '100%', '%zz%ff', 'a/b@c: [é]', '12/a']) {
    await sql(`ALTER ROLE ${user} PASSWORD '${password}'`);
    for (const spelling of [password, encodeURIComponent(password)])
      expect([spelling, await transportOf(urlWith(spelling))]).toEqual([spelling, 'plain']);
  }
  await expect(testGateway({ databaseUrl: urlWith('a%41') })).rejects.toThrow(/Write a % in the password as %25/);
});

test('a URL that cannot be read is refused without being quoted', () => {
  for (const url of ['password=secret dbname=x', 'postgres://me:secret/x', 'postgres://me:secret@:99999/x'])
    expect(() => parseDatabaseUrl(url)).toThrow(/^(?!.*secret)The database URL must have the form/);
});

test('sslmode means what it does in libpq', async () => {
  const plainUrl = inject('postgresUrl');
  expect(await transportOf(`${plainUrl}?sslmode=prefer`)).toBe('plain');
  expect(await transportOf(`${plainUrl}?sslmode=require`)).toMatch(/does not support SSL/);
  expect(await transportOf(`${plainUrl}?sslmode=required`)).toMatch(/sslmode must be/);

  const folder = scratchFolder();
  const { url, stop } = await startEmbeddedPostgres(folder, console.error);
  onTestFinished(stop);
  const [own, other] = ['own', 'other'].map((name) => {
    const file = join(folder, name);
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost'.split(' ');
    execFileSync('openssl', [...request, '-keyout', `${file}.key`, '-out', file], { stdio: 'ignore' });
    return file;
  });
  // Writing over files of the cluster keeps their owner, which PostgreSQL asks of a key.
  const [pem, rules] = ['pg_ident.conf', 'pg_hba.conf'].map((name) => join(folder, 'postgres', name));
  writeFileSync(pem, readFileSync(own, 'utf8') + readFileSync(`${own}.key`, 'utf8'));
  chmodSync(pem, 0o600);
  writeFileSync(rules, 'hostssl template1 all all password\nhost postgres all all password\n');
  for (const setting of ["ssl_cert_file = 'pg_ident.conf'", "ssl_key_file = 'pg_ident.conf'", 'ssl = on'])
    await sqlOn(url)(`ALTER SYSTEM SET ${setting}`);
  await sqlOn(url)('SELECT pg_reload_conf()');
  await until(async () => (await transportOf(url)) === 'tls', 'TLS to be offered');

  const cases = [
    [`${url}?sslmode=disable`, /^plain$/],
    [`${url}?sslmode=allow`, /^plain$/],
    [`${url.replace(/postgres$/, 'template1')}?sslmode=allow`, /^tls$/],
    [`${url}?sslmode=prefer`, /^tls$/],
    [`${url}?sslmode=require`, /^tls$/],
    [`${url}?sslmode=require&sslrootcert=${other}`, /self-signed/],
    [`${url}?sslmode=verify-ca&sslrootcert=${own}`, /^tls$/],
    [`${url}?sslmode=verify-ca&sslrootcert=${other}`, /self-signed/],
    [`${url}?sslmode=verify-full&sslrootcert=${own}`, /does not match/],
    [`${url.replace('127.0.0.1', 'localhost')}?sslmode=verify-full&sslrootcert=${own}`, /^tls$/],
    [`${url}?sslrootcert=system`, /self-signed/],
    [`${url}?sslmode=verify-ca&sslrootcert=${own}.absent`, /Cannot read the database's sslrootcert/],
  ];
  for (const [given, expected] of cases) expect(await transportOf(given), new URL(given).search).toMatch(expected);
  vi.stubEnv('PGSSLMODE', 'disable');
  expect([await transportOf(url), await transportOf(`${url}?sslmode=require`)]).toEqual(['plain', 'tls']);
});
