import { ALICE, USDT } from '@tillgate/conformance';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useGateway } from '../../../test/support/gateway.ts';
import { startProxy } from '../../../test/support/proxy.ts';
import { createClient, TillgateError } from '../src/index.ts';
import { retryDelayMs } from '../src/retry.ts';

const gateway = useGateway();
const TEN = { ...USDT, to_address: ALICE, amount: '10' };
const html = (status, headers = {}) => ({
  status,
  headers: { 'Content-Type': 'text/html', ...headers },
  body: '<h1>Oops</h1>',
});

/** The proxy lets each attempt reach the gateway, and then does the next of `faults` to its reply. */
async function behindFaults(faults, options = {}) {
  const merchant = await gateway.probe.merchant({ funds: '100' });
  const attempts = [];
  const baseUrl = await startProxy(gateway.url, async ({ request, body, response, pass }) => {
    const fault = faults[attempts.push({ headers: request.headers, body: String(body) }) - 1];
    const reply = await pass();
    return fault ? fault(response, reply) : reply;
  });
  return {
    ...merchant,
    attempts,
    client: createClient({ baseUrl, apiKey: merchant.key.secret, sign: true, retryBaseMs: 5, ...options }),
  };
}

test.for([
  [502, { 'Content-Length': '0' }],
  [502, {}],
  [302, { 'Content-Length': '0' }],
  [200, { 'Content-Length': '0' }],
])('the raw client gives an error for an empty %i with the headers %j', async ([status, headers]) => {
  const baseUrl = await startProxy(undefined, () => ({ status, headers, body: '' }));
  const { raw } = createClient({ baseUrl, maxRetries: 0 });
  for (const call of [raw.GET('/v1/ping'), raw.POST('/v1/tokens'), raw.request('get', '/v1/ping')]) {
    const { data, error, response } = await call;
    expect([data, error.error.code, response.status]).toEqual([undefined, 'UNEXPECTED_RESPONSE', status]);
  }
});

test('through dropped, cut and stalled replies, a 408, a 502 and a 504, the money moves once', async () => {
  const faults = [
    (response) => void response.destroy(),
    (response, reply) =>
      void response
        .writeHead(200, { 'Content-Length': 999 })
        .write(reply.body.subarray(0, 20), () => response.destroy()),
    () => undefined,
    () => html(408),
    () => html(502),
    () => ({ status: 504 }),
  ];
  const { client, attempts, balance } = await behindFaults(faults, { maxRetries: 12, attemptTimeoutMs: 2000 });
  expect(await client.withdrawals.create(TEN)).toMatchObject({ amount: '10' });
  expect((await balance()).available).toBe('89.5');
  const distinct = (pick) => new Set(attempts.map(pick)).size;
  expect(attempts.length).toBeGreaterThan(faults.length);
  expect([distinct(({ body }) => body), distinct(({ headers }) => headers['idempotency-key'])]).toEqual([1, 1]);
  expect(distinct(({ headers }) => headers['x-cpg-signature'])).toBe(attempts.length);
});

test("after three retries a proxy's page is thrown as our error, with the key to try again by", async () => {
  const { client, attempts, balance } = await behindFaults(Array(4).fill(() => html(502)));
  const error = await client.withdrawals.create(TEN).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TillgateError);
  expect([error.status, error.code, attempts.length]).toEqual([502, 'UNEXPECTED_RESPONSE', 4]);
  await client.withdrawals.create(TEN, { idempotencyKey: error.idempotencyKey });
  expect((await balance()).available).toBe('89.5');
});

test.each([
  ['a 400', () => html(400), 1],
  ["a 200 that is not the gateway's", () => html(200), 1],
  ['a redirect', () => html(302, { Location: '/v1/ping' }), 1],
  ['a 502 marked as final', () => html(502, { 'X-Should-Retry': 'false' }), 1],
  ['a 409 marked as passing', () => html(409, { 'X-Should-Retry': 'true' }), 4],
  ['a 429 with a short Retry-After', () => html(429, { 'Retry-After': '0' }), 4],
  ['a 503 with a Retry-After over a minute', () => html(503, { 'Retry-After': '61' }), 1],
])('%s is thrown after the right number of attempts', async (_, fault, count) => {
  const { client, attempts } = await behindFaults(Array(9).fill(fault));
  await expect(client.balances.list()).rejects.toBeInstanceOf(TillgateError);
  expect(attempts).toHaveLength(count);
});

test('a signal or a timeout cuts a wait short', async () => {
  const controller = new AbortController();
  const busy = () => html(503, { 'Retry-After': '60' });
  const { client } = await behindFaults([
    () => setTimeout(() => controller.abort(), 50) && busy(),
    ...Array(9).fill(busy),
  ]);
  await expect(client.balances.list({}, { signal: controller.signal })).rejects.toMatchObject({
    code: 'ABORTED',
    status: 0,
  });
  await expect(client.balances.list({}, { timeoutMs: 300 })).rejects.toMatchObject({ code: 'TIMEOUT' });
});

test('waits double from one second to thirty, with jitter, unless Retry-After says', () => {
  fc.assert(
    fc.property(fc.nat(40), (retries) => {
      const nominal = Math.min(30, 2 ** retries) * 1000;
      const delay = retryDelayMs(undefined, retries, 1000);
      return delay >= nominal * 0.75 && delay <= Math.min(30_000, nominal * 1.25);
    }),
    { seed: 1 },
  );
  expect(new Set([1, 2, 3].map(() => retryDelayMs(undefined, 0, 1000))).size).toBe(3);
  expect(retryDelayMs(new Response(null, { status: 429, headers: { 'Retry-After': '7' } }), 0, 1000)).toBe(7000);
});

test.each([
  ['standard', 'INSUFFICIENT_BALANCE', '10.5'],
  ['flat', 'INSUFFICIENT_BALANCE', undefined],
  ['lowercase', 'insufficient_balance', '10.5'],
  ['problem', 'INSUFFICIENT_BALANCE', '10.5'],
])('under %s an error has its code, message, details and request id', async (errorProfile, code, requested) => {
  const { key } = await gateway.probe.merchant({ key: { error_profile: 'flagged' } });
  const client = gateway.probe.clientFor(key.secret, {
    errorProfile: errorProfile === 'standard' ? undefined : errorProfile,
  });
  const error = await client.withdrawals.create(TEN).catch((thrown) => thrown);
  expect([error.code, error.details?.requested]).toEqual([code, requested]);
  expect(`${error.message} ${error.requestId}`).toMatch(/^Insufficient balance.* req_/);
});

test('the plain openapi-fetch client is signed too, and a lost gateway is our error', async () => {
  const { key } = await gateway.probe.merchant({ key: { require_signature: true } });
  const { data } = await gateway.probe
    .clientFor(key.secret, { sign: true })
    .raw.GET('/v1/transactions', { params: { query: { limit: 1 } } });
  expect(data).toMatchObject({ success: true, has_more: false });
  const dropping = await startProxy(gateway.url, ({ response }) => void response.destroy());
  await expect(createClient({ baseUrl: dropping, maxRetries: 0 }).ping()).rejects.toMatchObject({
    code: 'CONNECTION_ERROR',
    status: 0,
  });
});
