// Input as forms, generated clients and other languages send it. The gateway and the mock must read it alike.
import { ALICE, createProbe, USDT } from '@tillgate/conformance';
import { isEmailAddress } from '@tillgate/contract/email';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useGateway } from '../../../../test/support/gateway.ts';
import { signed } from '../../../conformance/src/suites/credentials.ts';
import { startMock } from '../../../mock/src/index.ts';

const gateway = useGateway();
const INVOICE = { ...USDT, amount: '10' };
const issuesIn = ({ body }) => body.error?.details.issues.map(({ field, message }) => `${field}: ${message}`);
let mock;
let merchant;
beforeAll(async () => {
  mock = await startMock({ port: 0, host: '127.0.0.1', profile: 'standard' });
  merchant = await gateway.probe.merchant();
  for (const order_id of ['7', '8', 'null']) await merchant.client.invoices.create({ ...INVOICE, order_id });
});
afterAll(() => mock.stop());

const toGateway = (method, path, request = {}) =>
  gateway.probe.send(method, path, { secret: merchant.key.secret, ...request });
const toMock = (method, path, request = {}) =>
  createProbe({ url: mock.url, operatorToken: 'any' }).send(method, path, { secret: 'any', ...request });

describe.each([
  ['the gateway', toGateway],
  ['the mock', toMock],
])('%s', (_, send) => {
  async function list(query, path = '/v1/invoices') {
    const { status, body } = await send('GET', `${path}?${query}`);
    expect([query, status]).toEqual([query, 200]);
    return body.data.map(({ id }) => id);
  }

  test('reads another spelling of a parameter as the parameter', async () => {
    const expected = await list('order_id=7');
    expect(expected).not.toEqual(await list(''));
    const names = ['orderId', 'order-id', 'ORDER_ID', 'order_id[]', 'order_id[0]', 'filter[order_id]', 'amp;order_id'];
    for (const name of [...names, 'order_id=7&orderId']) expect(await list(`${name}=7`)).toEqual(expected);
    expect(await list('Limit=1')).toHaveLength(1);
  });

  test('refuses a slip by name, and two values for one parameter', async () => {
    for (const name of ['oder_id', 'order_ids', 'ordre_id', 'order_if', 'order_id[ne]', 'order_id__in'])
      expect(issuesIn(await send('GET', `/v1/invoices?${name}=7`))).toEqual([
        `${name}: Unknown parameter; did you mean order_id?`,
      ]);
    for (const query of ['order_id=7&orderId=8', 'order_id[]=7&order_id[]=8'])
      expect(issuesIn(await send('GET', `/v1/invoices?${query}`))).toEqual(['order_id: Should be given only once']);
  });

  test('ignores blank filters and unrelated parameters', async () => {
    const blanks = ['status=&order_id=&cursor=&limit=&order=', 'status=null&cursor=undefined&limit=None', 'status=+'];
    for (const query of [...blanks, '_=1&utm_source=a&id=1&=&constructor=1'])
      expect(await list(query)).toEqual(await list(''));
    expect(await list('status=&status=expired')).toEqual(await list('status=expired'));
    expect(await list('order_id=null')).not.toEqual(await list(''));
    expect(await list('currency=null&network=undefined', '/v1/transactions')).toEqual(
      await list('', '/v1/transactions'),
    );
  });

  test('never runs a write on a guess about its query', async () => {
    const secret = gateway.operatorToken;
    const request = { secret, bytes: 'x', headers: { 'Content-Type': 'application/octet-stream' } };
    const { path } = gateway.probe.contract.endpoints.find(({ id }) => id === 'importAchReturns');
    expect(issuesIn(await send('POST', `${path}?dryRun=true`, request))).toEqual([
      'dryRun: Unknown parameter; did you mean dry_run?',
    ]);
    expect(issuesIn(await send('POST', `${path}?dry_run`, request))).toEqual([
      'dry_run: Input should be of type boolean',
    ]);
  });

  test('reads null as left out and [] as an empty object, and nowhere else', async () => {
    const create = (more) => send('POST', '/v1/invoices', { body: { ...INVOICE, ...more } });
    expect((await create({ metadata: [], description: null, expires_in: null })).status).toBe(200);
    expect((await send('POST', '/v1/keys', { bytes: '[]' })).status).toBe(200);
    const fields = issuesIn(await create({ amount: null, metadata: [1], description: [], surplus: null }));
    expect(fields.map((issue) => issue.split(':')[0])).toEqual(['amount', 'description', 'metadata', 'surplus']);
    const refund = await send('POST', '/v1/invoices/inv_1/refunds', { body: { to_address: ALICE, amount: null } });
    expect(issuesIn(refund)).toEqual([expect.stringMatching(/^amount: .*null could mean either/)]);
  });
});

test('null keeps its meaning inside metadata, and in a field whose type has it', async () => {
  const metadata = { tags: [], note: null };
  const { body } = await toGateway('POST', '/v1/invoices', { body: { ...INVOICE, metadata, order_id: null } });
  expect(body.data.metadata).toEqual(metadata);
  const update = (changes) => gateway.probe.operator.operator.merchants.update(merchant.id, changes);
  const { name } = await update({ country: 'TH' });
  expect(await update({ country: null, name: null })).toMatchObject({ country: null, name });
});

test('a retry in another spelling is a replay', async () => {
  const create = (more) =>
    toGateway('POST', '/v1/invoices', { body: { ...INVOICE, ...more }, headers: { 'Idempotency-Key': 'once' } });
  const first = await create({ metadata: {} });
  expect((await create({ metadata: [], description: null })).body).toEqual(first.body);
});

test('a signature covers the query as it was sent', async () => {
  const path = '/v1/invoices?orderId=7&status=';
  const { body } = await gateway.probe.send('GET', path, { headers: signed(merchant, 'GET', path) });
  expect(body.data).toMatchObject([{ order_id: '7' }]);
});

test('a payment is found by its email address, even if the plus sign is not encoded', async () => {
  const customer_email = "R&D+o'neil@bücher.example";
  const { id } = await merchant.client.payments.create({ amount: 1000, currency: 'USD', customer_email });
  for (const value of [encodeURIComponent(customer_email), encodeURIComponent(customer_email).replace('%2B', '+')])
    expect((await toGateway('GET', `/v1/payments?customer_email=${value}`)).body.data).toMatchObject([{ id }]);
});

test('every form of email address is accepted, and nothing else', () => {
  const valid = [
    "!#$%&'*+-/=?^_`{|}~@example.com",
    '"jane doe@home"@example.com',
    'josé@example.xn--p1ai',
    'สมชาย@ตัวอย่าง.ไทย',
    '用户@例子.中国',
    'a@[192.0.2.1]',
    'a@[IPv6:2001:db8::1]',
  ];
  const invalid = ['jane', '@example.com', 'a@example', 'a..b@example.com', 'a b@example.com', 'a@b@example.com'];
  invalid.push('a@example..com', 'a@example.com\n', '\u202ea@example.com', 'a@192.0.2.1', 'Jane <a@example.com>');
  expect([...valid, ...invalid].filter(isEmailAddress)).toEqual(valid);
});
