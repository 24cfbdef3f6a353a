import { ALICE, USDT } from '@tillgate/conformance';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SECRETS, testGateway, useGateway } from '../../../test/support/gateway.ts';

const gateway = useGateway({ trustedProxies: ['127.0.0.1', '10.0.0.0/8'] });
const codeOf = (attempt) =>
  attempt.then(
    () => 'OK',
    (error) => error.code,
  );
const from = (chain) => ({ headers: { 'X-Forwarded-For': chain } });

function skipRealTime(seconds) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + seconds * 1000, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

test('X-Forwarded-For counts only as far as trusted proxies wrote it', async () => {
  const { client } = await gateway.probe.merchant({ key: { ip_whitelist: ['203.0.113.7'] } });
  const chains = [
    '203.0.113.7',
    '198.51.100.1, 203.0.113.7:4711, 10.1.1.1',
    '203.0.113.7, 198.51.100.1',
    '203.0.113.7, nonsense',
  ];
  expect(await Promise.all(chains.map((chain) => codeOf(client.ping({}, from(chain)))))).toEqual([
    'OK',
    'OK',
    'IP_NOT_ALLOWED',
    'IP_NOT_ALLOWED',
  ]);
});

test('the IP limit comes before credentials, and a forged X-Forwarded-For does not escape it', async () => {
  const limited = await testGateway({ ipRateLimitPerMin: 3 });
  onTestFinished(limited.stop);
  const stranger = limited.probe.clientFor(undefined);
  const codes = [];
  for (let count = 0; count < 5; count++) codes.push(await codeOf(stranger.ping({}, from(`198.51.100.${count}`))));
  expect(codes).toEqual([...Array(3).fill('MISSING_CREDENTIALS'), 'RATE_LIMITED', 'RATE_LIMITED']);
  expect(await codeOf(stranger.system.health())).toBe('OK');
});

test('a token changes keys only in its first five minutes, and a grace period ends', async () => {
  const { key, client } = await gateway.probe.merchant();
  const rotated = gateway.probe.clientFor((await client.keys.rotate(key.id, { grace_seconds: 200 })).secret);
  const [holder, lastOfTheOld] = await Promise.all(
    [rotated, client].map(async ({ tokens }) => gateway.probe.clientFor((await tokens.create()).token)),
  );
  expect(await codeOf(holder.keys.create())).toBe('OK');
  skipRealTime(301);
  const attempts = [holder.keys.create(), holder.balances.list(), client.ping(), lastOfTheOld.ping()];
  expect(await Promise.all(attempts.map(codeOf))).toEqual(['MISSING_SCOPE', 'OK', 'API_KEY_EXPIRED', 'INVALID_TOKEN']);
});

test('spent signatures and idempotency records are pruned, and live ones are not', async () => {
  const { id, client } = await gateway.probe.merchant({ key: { require_signature: true } });
  await client.depositAddresses.create(USDT);
  const left = async () => {
    for (const table of ['used_signatures', 'idempotency_records'])
      await gateway.gateway.workers.catchUp(`prune ${table}`);
    const [counts] = await gateway.sql(
      'SELECT (SELECT count(*) FROM used_signatures) AS a, (SELECT count(*) FROM idempotency_records WHERE merchant_id = $1) AS b',
      [id],
    );
    return Object.values(counts).map(Number);
  };
  expect(await left()).toEqual([1, 1]);
  skipRealTime(86_401);
  expect(await left()).toEqual([0, 0]);
});

test('no secret appears in the log or anywhere in the database', async () => {
  const { key, client } = await gateway.probe.merchant({ funds: '100' });
  const { token } = await client.tokens.create();
  const made = await client.keys.create({}, { idempotencyKey: 'k' });
  const rotated = await client.keys.rotate(made.id);
  await codeOf(gateway.probe.clientFor(`${key.secret}x`).ping());
  await gateway.probe.operator.sandbox.setFault({ fault: 'internal_error' });
  const { requestId } = await gateway.probe
    .clientFor(token)
    .withdrawals.create({ ...USDT, to_address: ALICE, amount: '1' })
    .catch((error) => error);
  await gateway.probe.send('GET', `/v1/${key.secret}?secret=${key.secret}`);

  const [{ dump }] = await gateway.sql("SELECT schema_to_xml('public', true, false, '')::text AS dump");
  const log = gateway.logs.join('');
  expect(dump).toContain(made.id);
  expect(
    gateway.logs
      .map((line) => JSON.parse(line))
      .filter((line) => line.request_id === requestId)
      .map(({ level }) => level),
  ).toEqual(['error', 'info']);
  for (const secret of [key.secret, made.secret, rotated.secret, token, ...Object.values(SECRETS)])
    expect(dump + log).not.toContain(secret.slice(-24));
});
