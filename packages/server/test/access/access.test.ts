import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { ALICE, USDT, until } from '@tillgate/conformance';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SECRETS, testGateway, useGateway } from '../../../../test/support/gateway.ts';

const gateway = useGateway({ trustedProxies: ['127.0.0.1', '10.0.0.0/8'] });
const codeOf = (attempt) =>
  attempt.then(
    () => 'OK',
    (error) => error.code,
  );
const clientOf = ({ secret, token }) => gateway.probe.clientFor(secret ?? token);
const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000).toISOString();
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

/** A merchant whose first secret, in `retired`, has ten minutes of grace left. */
async function duringGrace(settings = {}) {
  const { id, key, client: retired } = await gateway.probe.merchant({ key: settings });
  const { keys } = gateway.probe.operator.operator;
  const rotate = (grace_seconds) => keys.rotate(key.id, { grace_seconds });
  return { id, key, keys, rotate, retired, current: clientOf(await rotate(600)) };
}

test.each([
  ['a rotation with no grace', ({ rotate }) => rotate(0)],
  ['a rotation with a shorter grace', ({ rotate }) => rotate(60).then(() => skipRealTime(61))],
  ['a revocation', ({ keys, key }) => keys.revoke(key.id)],
  ['more rotations than secrets are kept', ({ rotate }) => Promise.all(Array.from({ length: 9 }, () => rotate(600)))],
])('all that a retired secret made ends with it, after %s', async (_, endGrace) => {
  const grace = await duringGrace();
  const { retired, current } = grace;
  const child = await retired.keys.create({ expires_at: inSeconds(300) });
  const made = [
    child,
    await clientOf(child).keys.create(),
    await clientOf(await retired.tokens.create()).keys.create(),
    await retired.keys.rotate((await retired.keys.create()).id),
    await clientOf(child).keys.rotate(child.id, { grace_seconds: 600 }),
    await clientOf(child).keys.create(),
    await clientOf(child).tokens.create(),
  ];
  const unrelated = await current.keys.create({ expires_at: inSeconds(300) });
  const codes = () => Promise.all([...made, unrelated].map((each) => codeOf(clientOf(each).ping())));
  expect(await codes()).toEqual([...made.map(() => 'OK'), 'OK']);
  await endGrace(grace);
  expect(await codes()).toEqual([...made.map(() => 'API_KEY_EXPIRED'), 'OK']);
});

test('a retired secret, its tokens and its keys can take no secret that would not end with it', async () => {
  // These keys expire within the grace, so their expiry alone would allow each rotation.
  const { key, retired, current } = await duringGrace({ expires_at: inSeconds(300) });
  const other = await current.keys.create();
  const url = gateway.url;
  const endpoint = await current.webhookEndpoints.create({ url });
  await retired.webhookEndpoints.update(endpoint.id, { status: 'disabled' });
  for (const client of [retired, clientOf(await retired.tokens.create()), clientOf(await retired.keys.create())]) {
    const attempts = [
      client.keys.rotate(key.id),
      client.keys.rotate(other.id),
      client.webhookEndpoints.create({ url }),
      client.webhookEndpoints.rotate(endpoint.id),
      client.webhookEndpoints.update(endpoint.id, { url }),
      client.webhookEndpoints.update(endpoint.id, { status: 'active' }),
    ];
    expect(await Promise.all(attempts.map(codeOf))).toEqual(attempts.map(() => 'MISSING_SCOPE'));
  }
});

test('a reply that holds a secret is repeated to a newer secret, and never to an older one', async () => {
  const { key, retired, current } = await duringGrace();
  const requests = [
    (client) => client.keys.create({}, { idempotencyKey: 'key' }),
    (client) => client.tokens.create({}, { idempotencyKey: 'token' }),
    (client) => client.webhookEndpoints.create({ url: gateway.url }, { idempotencyKey: 'endpoint' }),
    (client) => client.keys.rotate(key.id, { grace_seconds: 600 }, { idempotencyKey: 'rotation' }),
  ];
  const replies = [];
  for (const send of requests) replies.push(await send(current));
  const newest = clientOf(replies[3]);
  expect(await Promise.all(requests.map((send) => send(newest)))).toEqual(replies);
  for (const send of requests) expect(await codeOf(send(retired))).toBe('IDEMPOTENCY_MISMATCH');
  expect(await codeOf(requests[0](clientOf(await retired.tokens.create())))).toBe('IDEMPOTENCY_MISMATCH');
});

test('of rotations that one secret sends at once, only the first is made', async () => {
  const { id, key, client } = await gateway.probe.merchant();
  let attempts;
  await gateway.probe.controls.withWritesStalled(id, async () => {
    attempts = [1, 2, 3].map(() => codeOf(client.keys.rotate(key.id, { grace_seconds: 600 })));
    const admitted = () => gateway.sql('SELECT 1 FROM rate_windows WHERE bucket = $1', [key.id]);
    await until(async () => (await admitted()).length > 0, 'the requests to be let in');
  });
  expect((await Promise.all(attempts)).sort()).toEqual(['MISSING_SCOPE', 'MISSING_SCOPE', 'OK']);
});

test('a secret that has ended changes no key, even on an instance that has not heard of it yet', async () => {
  const { key, client } = await gateway.probe.merchant();
  const other = await client.keys.create();
  // With its trigger off, the change raises no version, so the cached key stays as it was.
  await gateway.sql(
    `SET session_replication_role = replica; UPDATE api_keys SET revoked_at = now() WHERE id = '${key.id}'`,
  );
  const attempts = [
    client.keys.create(),
    client.keys.rotate(other.id),
    client.keys.revoke(other.id),
    client.webhookEndpoints.create({ url: gateway.url }),
  ];
  expect(await Promise.all(attempts.map(codeOf))).toEqual(attempts.map(() => 'API_KEY_REVOKED'));
});

test('a request whose body arrives after its secret has ended is refused', async () => {
  const { key, balance } = await gateway.probe.merchant({ funds: '100' });
  const { keys } = gateway.probe.operator.operator;
  const slow = await keys.create(key.merchant_id);
  const sending = request(`${gateway.url}/v1/withdrawals`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${slow.secret}`, 'Content-Type': 'application/json' },
  });
  sending.flushHeaders();
  const admitted = () => gateway.sql('SELECT 1 FROM rate_windows WHERE bucket = $1', [slow.id]);
  await until(async () => (await admitted()).length > 0, 'the request to be let in');
  await keys.rotate(slow.id);
  const [reply] = await once(sending.end(JSON.stringify({ ...USDT, to_address: ALICE, amount: '10' })), 'response');
  expect([reply.resume().headers['x-error-code'], (await balance()).available]).toEqual(['API_KEY_EXPIRED', '100']);
});

test('revoked keys count towards a hundred times max_keys', async () => {
  const { id, key } = await gateway.probe.merchant();
  const { keys, merchants } = gateway.probe.operator.operator;
  await keys.revoke(key.id);
  await gateway.sql(
    `INSERT INTO api_keys SELECT (jsonb_populate_record(k, jsonb_build_object('id', id || n, 'sequence', -n))).*
     FROM api_keys k, generate_series(1, 98) n WHERE id = $1`,
    [key.id],
  );
  await merchants.update(id, { max_keys: 1 });
  await keys.revoke((await keys.create(id)).id);
  await expect(keys.create(id)).rejects.toMatchObject({ code: 'LIMIT_REACHED', details: { limit: 100 } });
});

test('the operator sets how many webhook endpoints a merchant may have', async () => {
  const { id, client } = await gateway.probe.merchant();
  const codes = [];
  for (const max_webhook_endpoints of [1, 1, 2]) {
    await gateway.probe.operator.operator.merchants.update(id, { max_webhook_endpoints });
    codes.push(await codeOf(client.webhookEndpoints.create({ url: gateway.url })));
  }
  expect(codes).toEqual(['OK', 'VALIDATION_ERROR', 'OK']);
});

test('the migration finds the keys that a retired secret made before it', async () => {
  const { retired, current, rotate } = await duringGrace();
  const child = await retired.keys.create();
  const keys = [child, await clientOf(child).keys.create({ expires_at: inSeconds(60) }), await current.keys.create()];
  const migration = readFileSync('packages/server/migrations/071_retired_secrets.sql', 'utf8');
  await gateway.sql(`ALTER TABLE api_keys DROP ends_with; ${migration}`);
  await rotate(0);
  const codes = await Promise.all(keys.map((key) => codeOf(clientOf(key).ping())));
  expect(codes).toEqual(['API_KEY_EXPIRED', 'API_KEY_EXPIRED', 'OK']);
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
