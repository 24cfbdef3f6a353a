// Two instances on one database, under concurrent callers.
import { get } from 'node:http';
import { ALICE, USDT, until } from '@tillgate/conformance';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { newDatabase, testGateway } from '../../../../test/support/gateway.ts';

const TEN = { ...USDT, to_address: ALICE, amount: '10' };
let first;
let second;
beforeAll(async () => {
  const databaseUrl = await newDatabase();
  [first, second] = await Promise.all([testGateway({ databaseUrl }), testGateway({ databaseUrl })]);
});
afterAll(() => Promise.all([first.stop(), second.stop()]));

const either = (index, secret, options?) => (index % 2 ? first : second).probe.clientFor(secret, options);
const times = (count, make) => Promise.allSettled(Array.from({ length: count }, (_, index) => make(index)));
const codeOf = (attempt) =>
  attempt.then(
    () => 'OK',
    (error) => error.code,
  );

test.each([
  ['Idempotency-Key', {}, { idempotencyKey: 'k' }],
  ['client_reference', { client_reference: 'r' }, {}],
])('50 concurrent copies of one withdrawal debit once, by %s', async (_, body, options) => {
  const { key, balance } = await first.probe.merchant({ funds: '1000' });
  const outcomes = await times(50, (index) =>
    either(index, key.secret, { sign: true }).withdrawals.create({ ...TEN, ...body }, options),
  );
  expect([...new Set(outcomes.map(({ value, reason }) => value?.id ?? reason))]).toEqual([
    expect.stringMatching(/^wd_/),
  ]);
  expect((await balance()).available).toBe('989.5');
});

test('a duplicate on the other instance is told that the first, stuck behind a lock, is in progress', async () => {
  const { id, key, balance } = await first.probe.merchant({ funds: '100' });
  let copies;
  await first.probe.controls.withWritesStalled(id, async () => {
    copies = [0, 1].map((index) => codeOf(either(index, key.secret).withdrawals.create(TEN, { idempotencyKey: 'k' })));
    await Promise.race(copies);
  });
  expect((await Promise.all(copies)).sort()).toEqual(['IDEMPOTENCY_IN_PROGRESS', 'OK']);
  expect((await balance()).available).toBe('89.5');
});

test('50 different withdrawals against a balance that covers 10 give exactly 10, each sent once', async () => {
  const { key, balance } = await first.probe.merchant({ funds: '105' });
  const to_address = `0x${'12'.repeat(20)}`;
  const outcomes = await times(50, (index) => either(index, key.secret).withdrawals.create({ ...TEN, to_address }));
  expect(outcomes.map(({ reason }) => reason?.code ?? 'OK').sort()).toEqual([
    ...Array(40).fill('INSUFFICIENT_BALANCE'),
    ...Array(10).fill('OK'),
  ]);
  await first.probe.balanced();
  await until(async () => (await balance()).held === '0', 'the withdrawals to confirm');
  expect(await first.sql('SELECT count(*)::int FROM sandbox_transfers WHERE to_address = $1', [to_address])).toEqual([
    { count: 10 },
  ]);
  await first.probe.balanced();
});

test('concurrent withdrawals on both instances never pass a daily cap', async () => {
  const { id } = await first.probe.merchant({ funds: '1000' });
  await first.probe.operator.operator.merchants.update(id, { daily_caps: [{ ...USDT, amount: '70' }] });
  const { secret } = await first.probe.operator.operator.keys.create(id);
  const outcomes = await times(30, (index) => either(index, secret).withdrawals.create(TEN));
  expect(outcomes.filter(({ value }) => value)).toHaveLength(7);
});

test('a reader paging in ascending order while writers commit sees every row once', async () => {
  const { key, client } = await first.probe.merchant({ funds: '100000' });
  let isWriting = true;
  const writers = times(8, async (index) => {
    for (let count = 0; count < 15; count++)
      await either(index, key.secret).withdrawals.create(TEN, { headers: { Prefer: 'respond-async' } });
  }).finally(() => {
    isWriting = false;
  });
  const seen = [];
  for (let isLast = false; !isLast; ) {
    isLast = !isWriting;
    for await (const row of client.transactions.list({ order: 'asc', limit: 7, cursor: seen.at(-1)?.sequence }))
      seen.push(row);
  }
  await writers;
  expect(seen.map(({ balance_after }) => Number(balance_after))).toEqual(
    Array.from({ length: 121 }, (_, index) => 100_000 - index * 10.5),
  );
});

test('a signature, a rate limit and a lockout hold on the other instance, and on one that starts later', async () => {
  const [signer, limited, guessed] = [
    await first.probe.merchant(),
    await first.probe.merchant({ key: { rate_limit_per_min: 6 } }),
    await first.probe.merchant(),
  ];
  let sent;
  await first.probe
    .clientFor(signer.key.secret, {
      sign: true,
      fetch: (url, init) => {
        sent = init;
        return fetch(url, init);
      },
    })
    .ping();
  expect(
    (await times(20, (index) => either(index, limited.key.secret).ping())).filter(({ value }) => value),
  ).toHaveLength(6);
  await times(10, (index) => either(index, `${guessed.key.secret}x`).ping());

  const later = await testGateway({ databaseUrl: first.databaseUrl });
  onTestFinished(later.stop);
  for (const { probe, url } of [first, second, later]) {
    await probe.refused('SIGNATURE_REPLAYED', probe.fetch(`${url}/v1/ping`, { headers: sent.headers }));
    await probe.refused('RATE_LIMITED', probe.clientFor(limited.key.secret).ping());
    await until(
      async () => (await codeOf(probe.clientFor(guessed.key.secret).ping())) === 'API_KEY_LOCKED',
      'the lockout',
      3000,
    );
  }
});

test('a revocation holds on the other instance within a second', async () => {
  const { key, client } = await first.probe.merchant();
  const other = second.probe.clientFor(key.secret);
  await other.ping();
  await client.keys.revoke(key.id);
  await new Promise((resolve) => setTimeout(resolve, 1000));
  expect(await codeOf(other.ping())).toBe('API_KEY_REVOKED');
});

test.runIf(process.platform === 'linux')("a stranger's guesses do not lock the merchant out", async () => {
  const { key, client } = await first.probe.merchant();
  const fromStranger = (secret) =>
    new Promise((resolve) =>
      get(
        `${first.url}/v1/ping`,
        { localAddress: '127.0.0.2', headers: { Authorization: `Bearer ${secret}` } },
        (reply) => resolve(reply.resume().headers['x-error-code']),
      ),
    );
  await times(10, () => fromStranger(`${key.secret}x`));
  expect([await fromStranger(key.secret), await codeOf(client.ping())]).toEqual(['API_KEY_LOCKED', 'OK']);
});
