// Each profile's wire form, written out by hand, so that a slip in a profile's file cannot pass by agreeing with itself.
import { ALICE, USDT } from '@tillgate/conformance';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { testGateway, useGateway } from '../../../../test/support/gateway.ts';

const gateway = useGateway();
const GOOD = { ...USDT, to_address: ALICE, amount: '1' };
const TWO_FAULTS = 'amount: Input should be greater than 0; to_address: String should have at least 10 characters';
const [text, request_id] = [expect.any(String), expect.stringMatching(/^req_/)];
let requests;

beforeAll(async () => {
  const { key, client } = await gateway.probe.merchant({ funds: '4' });
  await client.depositAddresses.create(USDT, { idempotencyKey: 'used' });
  const [revoked, rotated, narrow, fenced, limited, locked] = await Promise.all(
    [{}, {}, { scopes: [] }, { ip_whitelist: ['203.0.113.7'] }, { rate_limit_per_min: 1 }, {}].map((settings) =>
      client.keys.create(settings),
    ),
  );
  await Promise.all([
    client.keys.revoke(revoked.id),
    client.keys.rotate(rotated.id),
    gateway.probe.clientFor(limited.secret).ping(),
  ]);
  await Promise.allSettled(Array.from({ length: 10 }, () => gateway.probe.clientFor(`${locked.secret}x`).ping()));
  const post = (changes, more = {}) => ({ secret: key.secret, body: { ...GOOD, ...changes }, ...more });
  requests = {
    invalid: post({ amount: '0', to_address: '0x1' }),
    'a numeric amount': post({ amount: 5 }),
    'a short address': post({ to_address: '0x1' }),
    'an absent field': post({ amount: undefined }),
    'not JSON': post({}, { bytes: '{' }),
    poor: post({ amount: '4.5' }),
    'a bad address': post({ to_address: 'not an address' }),
    'no such asset': post({ currency: 'DOGE' }),
    'a reused key': post({}, { headers: { 'Idempotency-Key': 'used' } }),
    'a long key': post({}, { headers: { 'Idempotency-Key': 'k'.repeat(65) } }),
    'no key': post({}, { headers: { 'Idempotency-Key': null } }),
    anonymous: post({}, { secret: undefined }),
    'a bad token': post({}, { secret: 'eyJ.e30.x' }),
    ...Object.fromEntries(
      Object.entries({ revoked, rotated, narrow, fenced, limited, locked }).map(([name, { secret }]) => [
        name,
        post({}, { secret }),
      ]),
    ),
  };
});

const send = (name, headers) =>
  gateway.probe.send('POST', '/v1/withdrawals', {
    ...requests[name],
    headers: { ...requests[name].headers, ...headers },
  });
const issues = [
  { field: 'amount', message: 'Input should be greater than 0' },
  { field: 'to_address', message: 'String should have at least 10 characters' },
];
const traced = (code, message = text) => ({ error: { code, message, request_id } });
const coded = (code, details?, message = text) => ({ error: { code, message, ...(details && { details }) } });
const flagged = (code, message = text) => ({ success: false, error: { code, message } });
const some = expect.any(Object);

test.each([
  [
    'standard',
    'invalid',
    422,
    {
      success: false,
      message: TWO_FAULTS,
      error: { code: 'VALIDATION_ERROR', message: TWO_FAULTS, request_id, details: { issues } },
    },
  ],
  ['flat', 'invalid', 422, { success: false, message: TWO_FAULTS }],
  ['flat', 'anonymous', 401, { success: false, message: 'Missing authentication headers' }],
  ['flat', 'rotated', 401, { success: false, message: 'API key has been revoked' }],
  ['flat', 'locked', 429, { success: false, message: 'Rate limit exceeded' }],
  ['flat', 'narrow', 403, { success: false, message: 'API key does not have permission for this action' }],
  ['flat', 'fenced', 403, { success: false, message: 'Source IP is not whitelisted for this key' }],
  ['flat', 'a reused key', 409, { success: false, message: 'Idempotency key already used with different parameters' }],
  ['traced', 'invalid', 400, traced('INVALID_INPUT')],
  ['traced', 'anonymous', 401, traced('MISSING_API_KEY')],
  ['traced', 'a bad token', 401, traced('INVALID_API_KEY')],
  ['traced', 'rotated', 401, traced('API_KEY_REVOKED')],
  ['traced', 'a reused key', 409, traced('DUPLICATE')],
  ['traced', 'limited', 429, traced('RATE_LIMIT')],
  ['traced', 'no key', 400, traced('IDEMPOTENCY_REQUIRED')],
  ['traced', 'poor', 400, traced('INSUFFICIENT_BALANCE', 'insufficient balance: requested 5000000, available 4000000')],
  [
    'detailed',
    'invalid',
    422,
    coded(
      'VALIDATION_ERROR',
      { amount: issues[0].message, to_address: issues[1].message },
      'Invalid request parameters',
    ),
  ],
  ['detailed', 'revoked', 401, coded('UNAUTHORIZED')],
  ['detailed', 'fenced', 403, coded('FORBIDDEN')],
  ['detailed', 'no such asset', 404, coded('NOT_FOUND')],
  ['detailed', 'a reused key', 409, coded('DUPLICATE_REQUEST')],
  ['detailed', 'poor', 422, coded('INSUFFICIENT_BALANCE', some)],
  ['detailed', 'a bad address', 422, coded('INVALID_ADDRESS', some)],
  ['detailed', 'locked', 429, coded('RATE_LIMITED', some)],
  ['flagged', 'a numeric amount', 400, flagged('VALIDATION_ERROR', 'amount must be a positive decimal string')],
  [
    'flagged',
    'a long key',
    400,
    flagged('VALIDATION_ERROR', 'Idempotency-Key: String should have at most 64 characters'),
  ],
  ['flagged', 'revoked', 401, flagged('API_KEY_EXPIRED')],
  ['flagged', 'anonymous', 401, flagged('UNAUTHORIZED')],
  ['flagged', 'fenced', 403, flagged('IP_NOT_WHITELISTED')],
  ['flagged', 'narrow', 403, flagged('FORBIDDEN')],
  ['flagged', 'a reused key', 409, flagged('CONFLICT')],
  ['lowercase', 'not JSON', 400, coded('invalid_request', some)],
  ['lowercase', 'an absent field', 400, coded('invalid_request', some)],
  ['lowercase', 'a numeric amount', 422, coded('invalid_amount', some)],
  ['lowercase', 'a short address', 422, coded('validation_error', some)],
  ['lowercase', 'poor', 422, coded('insufficient_balance', some)],
  ['lowercase', 'limited', 429, coded('rate_limit_exceeded', { retry_after: expect.any(Number) })],
  [
    'problem',
    'invalid',
    422,
    {
      type: expect.stringMatching(/^\/docs.*validation_error/i),
      title: 'Validation error',
      status: 422,
      detail: TWO_FAULTS,
      code: 'VALIDATION_ERROR',
      request_id,
      issues,
    },
  ],
])('under %s, %s is %i', async (profile, name, status, body) => {
  const answer = await send(name, { 'Error-Profile': profile });
  expect([answer.status, answer.body]).toEqual([status, body]);
});

test('messages follow Accept-Language, except exact ones and flat errors', async () => {
  const message = async (name, language, profile = 'standard') =>
    (await send(name, { 'Accept-Language': language, 'Error-Profile': profile })).body.message;
  expect(await message('poor', 'es-MX')).toMatch(/^Saldo insuficiente/);
  expect(await message('poor', 'th')).toMatch(/^ยอดเงินไม่เพียงพอ/);
  expect(await message('an absent field', 'es')).toBe('amount: Campo obligatorio');
  expect(await message('poor', 'de')).toMatch(/^Insufficient balance/);
  expect(await message('poor', 'es', 'flat')).toMatch(/^Insufficient balance/);
  expect([await message('anonymous', 'es'), await message('invalid', 'th')]).toEqual([
    'Missing authentication headers',
    TWO_FAULTS,
  ]);
});

test('a count agrees with its noun, and what a field should be is said in the language asked for', async () => {
  const { secret } = (await gateway.probe.merchant()).key;
  const messages = (path, body) =>
    Promise.all(
      ['en', 'es', 'th'].map(async (language) => {
        const headers = { 'Accept-Language': language };
        return (await gateway.probe.send('POST', path, { secret, body, headers })).body.error.details.issues[0].message;
      }),
    );
  expect(await messages('/v1/payouts', { ...USDT, recipients: [] })).toEqual([
    'List should have at least 1 item',
    'La lista debe tener al menos 1 elemento',
    'ต้องมีอย่างน้อย 1 รายการ',
  ]);
  expect(await messages('/v1/keys', { expires_at: '2001-01-01T00:00:00Z' })).toEqual([
    'Input should be in the future',
    'Debe estar en el futuro',
    'ต้องเป็นเวลาในอนาคต',
  ]);
});

test("the profile is the header's, else the key's, else the server's", async () => {
  const { probe, stop } = await testGateway({ errorProfile: 'flat' });
  onTestFinished(stop);
  const [plain, choosy] = [await probe.merchant(), await probe.merchant({ key: { error_profile: 'lowercase' } })];
  const members = async ({ key }, profile) =>
    Object.keys(
      (await probe.send('GET', '/v1/withdrawals/x', { secret: key.secret, headers: { 'Error-Profile': profile } }))
        .body,
    ).join();
  expect([await members(plain, null), await members(choosy, null), await members(choosy, 'flagged')]).toEqual([
    'success,message',
    'error',
    'success,error',
  ]);
});
