import { ALICE, createProbe, USDT } from '@tillgate/conformance';
import { expect, onTestFinished, test } from 'vitest';
import { startMock } from '../src/index.ts';

test('the mock names a missing key, malformed JSON and an unknown example', async () => {
  const mock = await startMock({ port: 0, host: '127.0.0.1', profile: 'traced' });
  onTestFinished(mock.stop);
  const probe = createProbe({ url: mock.url, operatorToken: 'any', profile: 'traced' });
  const body = { ...USDT, to_address: ALICE, amount: '5' };
  const refusal = async (cause, request) =>
    (await probe.refused(cause, probe.send('POST', '/v1/withdrawals', { secret: 'any', body, ...request }))).body.error
      .message;

  await refusal('IDEMPOTENCY_REQUIRED', { headers: { 'Idempotency-Key': null } });
  expect(await refusal('VALIDATION_ERROR', { bytes: '{"amount":' })).toContain('valid JSON');
  expect(await refusal('VALIDATION_ERROR', { headers: { Prefer: 'code=400, example=NOPE' } })).toContain(
    'code=400, example=INSUFFICIENT_BALANCE',
  );
  expect(probe.violations).toEqual([]);
});
