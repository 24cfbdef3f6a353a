import { createClient } from '@tillgate/client';
import { ALICE, createProbe, loadContract, USDT } from '@tillgate/conformance';
import { examples } from '@tillgate/contract/generated/examples';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { startMock } from '../src/index.ts';

const profile = 'traced';
const contract = loadContract(profile);
const endpointOf = (operationId) => contract.endpoints.find(({ id }) => id === operationId);
const pagedLists = contract.endpoints.filter(({ operation }) => operation['x-envelope'] === 'page');
const examplesIn = (response) => Object.values(contract.resolve(response).content)[0].examples ?? {};

let mock;
let probe;
let client;
beforeAll(async () => {
  mock = await startMock({ port: 0, host: '127.0.0.1', profile });
  probe = createProbe({ url: mock.url, operatorToken: 'any', profile });
  client = probe.clientFor('any');
});
afterEach(() => expect(probe.violations.splice(0)).toEqual([]));
afterAll(() => mock.stop());

/** Sends the operation's example request. */
function send({ method, path, operation }, { id = 'some_id', query = {}, prefer = null } = {}) {
  const [type = null, media] = Object.entries(operation.requestBody?.content ?? {})[0] ?? [];
  const required = operation.parameters
    .map(contract.resolve)
    .filter((parameter) => parameter.in === 'query' && parameter.required)
    .map(({ name, schema }) => [name, contract.resolve(schema).examples[0]]);
  const search = new URLSearchParams({ ...Object.fromEntries(required), ...query });
  return probe.send(method, `${path.replace(/\{\w+\}/, id)}?${search}`, {
    secret: 'any',
    headers: { 'Content-Type': type, Prefer: prefer },
    bytes: media && JSON.stringify(media.example ?? {}),
  });
}

test('every operation answers with a reply that fits the contract', async () => {
  for (const endpoint of contract.endpoints)
    expect([endpoint.id, (await send(endpoint)).status]).toEqual([endpoint.id, 200]);
});

test("every list's cursor reaches a second page and then each row once, in either order", async () => {
  for (const endpoint of pagedLists) {
    const pagesOf = async (query) => {
      const { data, next_cursor: cursor } = (await send(endpoint, { query })).body;
      return cursor === null ? [data] : [data, ...(await pagesOf({ ...query, cursor }))];
    };
    const pages = await pagesOf({});
    expect(pages.length, endpoint.id).toBeGreaterThan(1);
    expect(pages.flat()).toEqual(examples[endpoint.id].data);
    expect((await pagesOf({ order: 'asc', limit: 40 })).flat()).toEqual(pages.flat().toReversed());
  }
});

test('each example that the reference names can be asked for, and a status or an empty list is what it says', async () => {
  const asked = new Set();
  for (const endpoint of contract.endpoints) {
    for (const name of Object.keys(examplesIn(endpoint.operation.responses[200]))) {
      const { data } = (await send(endpoint, { prefer: `example=${name}` })).body;
      if (name === 'empty') expect(data).toEqual([]);
      else if (name !== 'default') expect(data.status).toBe(name);
      asked.add(`${endpoint.id} ${name}`);
    }
  }
  expect([...asked]).toEqual(expect.arrayContaining(['getInvoice underpaid', 'listBalances empty']));
  const { body } = await send(endpointOf('listKeys'), { prefer: 'example="revoked"' });
  expect(body.data.map(({ status }) => status)).toEqual(['revoked', 'revoked']);
});

test('the ids of one reply lead to the same objects in another', async () => {
  const [refund] = (await client.refunds.list({ status: 'failed' })).data;
  expect(await client.refunds.get(refund.id)).toEqual(refund);
  expect(await client.invoices.get(refund.invoice_id)).toMatchObject({ id: refund.invoice_id });
  expect(await client.withdrawals.get(refund.withdrawal_id)).toMatchObject({ source_id: refund.id, status: 'failed' });
  const [unpaid] = (await client.payments.list({ status: 'cancelled' })).data;
  expect((await client.payments.refunds.list(unpaid.id)).data).toEqual([]);
  expect((await client.invoices.cancel('some_id')).status).toBe('cancelled');
});

test('any declared error is given by its name, with its code or without', async () => {
  const asked = new Set();
  for (const endpoint of contract.endpoints) {
    for (const [code, response] of Object.entries(endpoint.operation.responses).filter(([code]) => code >= 400)) {
      for (const name of Object.keys(examplesIn(response)).filter((name) => !asked.has(name))) {
        asked.add(name);
        for (const prefer of [`example=${name}`, `code=${code}, example=${name}`])
          expect((await probe.refused(name, send(endpoint, { prefer }))).status).toBe(Number(code));
      }
    }
  }
  expect(asked).toContain('INSUFFICIENT_BALANCE');
  await probe.refused('INVOICE_NOT_FOUND', send(endpointOf('getInvoice'), { prefer: 'code=404' }));
});

test("a preferred error follows the request's profile and language", async () => {
  const headers = { Prefer: 'example=INSUFFICIENT_BALANCE', 'Error-Profile': 'problem', 'Accept-Language': 'es-MX' };
  const body = { ...USDT, to_address: ALICE, amount: '5' };
  const refusal = await probe.send('POST', '/v1/withdrawals', { secret: 'any', headers, body });
  expect(refusal.headers.get('Content-Type')).toBe('application/problem+json');
  expect(refusal.body).toMatchObject({ detail: expect.stringMatching(/saldo/i), requested: expect.any(String) });
});

test('an unknown example is refused with those that exist', async () => {
  const { body } = await probe.refused('VALIDATION_ERROR', send(endpointOf('getInvoice'), { prefer: 'example=NOPE' }));
  expect(body.error.message).toMatch(/Prefer.*example=expired.*example=INVOICE_NOT_FOUND/);
});

test('a page on any origin may call, with any header, and a signed request passes', async () => {
  const preflight = await fetch(`${mock.url}/v1/withdrawals`, {
    method: 'OPTIONS',
    headers: { Origin: mock.url, 'Access-Control-Request-Method': 'POST', 'Access-Control-Request-Headers': 'prefer' },
  });
  const allowed = ['Origin', 'Headers'].map((name) => preflight.headers.get(`Access-Control-Allow-${name}`));
  expect([preflight.status, ...allowed]).toEqual([204, mock.url, 'prefer']);
  const refused = await fetch(`${mock.url}/v1/balances`, { headers: { Origin: mock.url } });
  expect(refused.headers.get('Access-Control-Expose-Headers')).toContain('X-Error-Code');

  const signing = createClient({
    baseUrl: mock.url,
    apiKey: 'tg_sandbox_any_secret',
    sign: true,
    errorProfile: profile,
  });
  expect((await signing.withdrawals.create({ ...USDT, to_address: ALICE, amount: '5' })).id).toMatch(/^wd_/);
});
