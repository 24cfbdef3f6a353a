// The real command, with its embedded PostgreSQL, through its whole life.
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALICE, createProbe, USDT, until } from '@tillgate/conformance';
import { expect, test } from 'vitest';
import { newDatabase, SECRETS, sqlOn } from '../../../test/support/gateway.ts';
import { execute, scratchFolder, serve, tillgate } from '../../../test/support/process.ts';

const postgresPid = (dataDir) => Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'), 10);
const clientOf = ({ url }, secret) => createProbe({ url, operatorToken: '' }).clientFor(secret);
const secretOf = ({ output }) => /TILLGATE_API_KEY=(\S+)/.exec(output.stdout)[1];
const usdt = async (client) =>
  (await client.balances.list()).find(({ currency, network }) => currency === 'USDT' && network === 'ETH').available;
const TEN = { ...USDT, to_address: ALICE, amount: '10' };

function expectOneLine({ code, stderr }, pattern) {
  expect(stderr).toMatch(pattern);
  expect([code, stderr.trim().split('\n').length]).toEqual([1, 1]);
}

test('the first start prints a curl command that works; a rival is refused; a stop is clean and keeps the data', async () => {
  const home = scratchFolder();
  chmodSync(home, 0o700);
  const dataDir = join(home, `a folder ${'long '.repeat(20)}name`);
  // As on a machine with no PostgreSQL. The later starts must find the version that made the data by themselves.
  const first = await serve(['--data-dir', dataDir, '--postgres-bin', 'bundled']);
  const pasted = await execute('sh', ['-c', /^ {2}(curl .*)$/m.exec(first.output.stdout)[1]]);
  expect(JSON.parse(pasted.stdout).data).toContainEqual({ ...USDT, available: '10000', held: '0', pending: '0' });

  expectOneLine(
    await tillgate(['serve', '--port', '0', '--data-dir', dataDir]),
    /Another Tillgate is using the data directory/,
  );
  expectOneLine(
    await tillgate(['serve', '--data-dir', dataDir], { TILLGATE_PORT: first.url.replace('http', 'tcp') }),
    /Another Tillgate is using the data directory/,
  );
  expectOneLine(
    await tillgate(['serve', '--port', new URL(first.url).port, '--data-dir', join(home, 'other')]),
    /Port \d+ on 127.0.0.1 is already in use/,
  );
  await clientOf(first, secretOf(first)).withdrawals.create(TEN);
  expect(await first.stop('SIGINT')).toBe(0);
  expect(() => postgresPid(dataDir)).toThrow('ENOENT');
  expect(
    first.output.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .at(-1),
  ).toMatchObject({ operation: 'createWithdrawal', request_id: expect.stringMatching(/^req_/) });
  expect(first.output.stderr).not.toContain(secretOf(first));

  expectOneLine(
    await tillgate(['serve', '--port', '0', '--data-dir', dataDir, '--mode', 'live']),
    /made for sandbox mode/,
  );
  // None of these is a setting: they are empty, or a hosting platform set them for another purpose.
  const second = await serve(['--data-dir', dataDir, '--host', ''], {
    ...{ TILLGATE_PUBLIC_URL: '', TILLGATE_MODE: '', TILLGATE_MNEMONIC: ' ', TILLGATE_IP_RATE_LIMIT_PER_MIN: '' },
    ...{ PGSSLMODE: 'require', PGSSLNEGOTIATION: 'direct', PGOPTIONS: '-c nothing=1', PGREPLICATION: 'true' },
  });
  expect(new URL(second.url).hostname).toBe('127.0.0.1');
  expect(second.output.stdout).not.toContain('TILLGATE_API_KEY');
  expect(await usdt(clientOf(second, secretOf(first)))).toBe('9989.5');
  expect(await second.stop('SIGTERM')).toBe(0);
});

test('a PostgreSQL on the PATH comes before the bundled one, and one that cannot open the data is refused', async () => {
  const [dataDir, folder] = [scratchFolder(), scratchFolder()];
  const start = (...flags) => tillgate(['serve', '--port', '0', '--data-dir', dataDir, ...flags], env);
  const env = { PATH: `${folder}:${process.env.PATH}` };
  const install = (version) => {
    writeFileSync(join(folder, 'postgres'), `#!/bin/sh\necho 'postgres (PostgreSQL) ${version}'`, { mode: 0o755 });
    writeFileSync(join(folder, 'initdb'), '#!/bin/sh\necho error: it is ours; exit 1', { mode: 0o755 });
  };
  chmodSync(folder, 0o755);
  expectOneLine(await start('--postgres-bin', folder), /has no initdb and postgres/);
  install('14.9');
  expectOneLine(await start('--postgres-bin', folder), /needs PostgreSQL 15 or later, and .* is 14/);
  install('16.1');
  expectOneLine(await start(), /could not create its cluster: error: it is ours/);

  mkdirSync(join(dataDir, 'postgres'));
  writeFileSync(join(dataDir, 'postgres/PG_VERSION'), '99\n');
  expectOneLine(await start(), /made by PostgreSQL 99, and the bundled one is 18. Install PostgreSQL 99/);
});

test('after kill -9 it starts again, whatever became of its PostgreSQL', async () => {
  const dataDir = scratchFolder();
  let server = await serve(['--data-dir', dataDir]);
  const secret = secretOf(server);
  const fates = [
    () => undefined,
    (pid) => process.kill(pid, 'SIGSTOP'),
    (pid) => {
      process.kill(pid, 'SIGKILL');
      // Its pid has gone to another program, which must be left alone: this one.
      const file = join(dataDir, 'postgres/postmaster.pid');
      writeFileSync(file, readFileSync(file, 'utf8').replace(/^\d+/, process.pid));
    },
  ];
  for (const fate of fates) {
    await clientOf(server, secret).withdrawals.create(TEN);
    await server.stop('SIGKILL');
    fate(postgresPid(dataDir));
    // As `npm start` runs it.
    server = await serve(['--data-dir', dataDir], {}, undefined, 'scripts/tillgate.mjs');
  }
  const client = clientOf(server, secret);
  expect(await usdt(client)).toBe('9968.5');

  const code = () =>
    client.ping().then(
      () => 'OK',
      (error) => error.code,
    );
  process.kill(postgresPid(dataDir), 'SIGKILL');
  await until(async () => (await code()) === 'AUTH_UNAVAILABLE', 'the loss to be noticed');
  await until(async () => (await code()) === 'OK', 'PostgreSQL to be started again');
  await until(
    async () => (await tillgate(['audit', '--url', server.url, '--data-dir', dataDir])).code === 0,
    'the audit to balance',
  );
});

test('a retry finishes the work of a request whose process died after its hold', async () => {
  const flags = ['--database-url', await newDatabase()];
  const dying = await serve([...flags, '--role', 'api'], SECRETS);
  const withdraw = (server) => clientOf(server, secretOf(dying)).withdrawals.create(TEN, { idempotencyKey: 'k' });
  const lost = withdraw(dying).catch((error) => error.code);
  const { id } = await until(async () => (await sqlOn(flags[1])('SELECT id FROM withdrawals'))[0], 'the hold');
  await dying.stop('SIGKILL');
  expect(await lost).toBe('CONNECTION_ERROR');
  const next = await serve(flags, SECRETS);
  expect(await withdraw(next)).toMatchObject({ id, tx_hash: expect.any(String) });
  expect(await usdt(clientOf(next, secretOf(dying)))).toBe('9989.5');
});

test('an instance is ready at once, though others have used up the rate limit of its address', async () => {
  const flags = ['--database-url', await newDatabase(), '--role', 'api', '--ip-rate-limit-per-min', '8'];
  const first = await serve(flags, SECRETS);
  await until(async () => (await fetch(`${first.url}/v1/ping`)).status === 429, 'the limit');
  const second = await serve(flags, SECRETS);
  expect((await fetch(`${second.url}/v1/ping`)).status).toBe(429);
  expect(await second.stop()).toBe(0);
});

test('a database that is newer, or has another master key, or cannot be reached, is refused in one line', async () => {
  const url = await newDatabase();
  const start = (env, databaseUrl = url) =>
    tillgate(['serve', '--port', '0', '--database-url', databaseUrl], { ...SECRETS, ...env });
  await (await serve(['--database-url', url], SECRETS)).stop();
  expectOneLine(await start({ TILLGATE_MASTER_KEY: '00'.repeat(32) }), /another master key/);
  expectOneLine(await start({ TILLGATE_MASTER_KEY: 'short' }), /64 hex digits/);
  expectOneLine(await start({}, `${url}_absent`), /Cannot reach the database: .*does not exist/);
  await sqlOn(url)("INSERT INTO migrations (name) VALUES ('999_future.sql')");
  expectOneLine(await start({}), /newer than this program/);
});
