import { expect, test } from 'vitest';
import { useGateway } from '../../../test/support/gateway.ts';
import { startProxy } from '../../../test/support/proxy.ts';
import { createProbe, runScenarios, scenariosFor } from '../src/index.ts';

const gateway = useGateway();
const rewrite = (reply, change) => ({ ...reply, body: JSON.stringify(change(JSON.parse(reply.body))) });
const isRefusal = (reply) => reply.headers['x-error-code'] === 'BELOW_MINIMUM';

test.each([
  ['nothing', (reply) => reply, undefined],
  [
    'an extra field',
    (reply) => rewrite(reply, (body) => (body.data?.id ? { ...body, data: { ...body.data, internal: 1 } } : body)),
    /additional properties/,
  ],
  [
    'a wrong success status',
    (reply) => ({ ...reply, status: reply.status === 200 ? 201 : reply.status }),
    /status 201 is not declared/,
  ],
  [
    'an error under another declared status',
    (reply) => (isRefusal(reply) ? { ...reply, status: 422 } : reply),
    /422: header X-Error-Code/,
  ],
  [
    "another cause's code",
    (reply) =>
      isRefusal(reply)
        ? rewrite(reply, (body) => ({
            ...body,
            error: { ...body.error, code: 'MEMO_NOT_ALLOWED', details: undefined },
          }))
        : reply,
    /BELOW_MINIMUM is not shown as MEMO_NOT_ALLOWED/,
  ],
  [
    'wrong details',
    (reply) =>
      isRefusal(reply) ? rewrite(reply, (body) => ({ ...body, error: { ...body.error, details: { min: 1 } } })) : reply,
    /min_amount/,
  ],
  [
    'a lost header',
    ({ headers: { 'x-ratelimit-limit': _, ...headers }, ...reply }) => ({ ...reply, headers }),
    /X-RateLimit-Limit is absent/,
  ],
])('when the server drifts by %s, the suite says so', async (_, drift, failure) => {
  const url = await startProxy(gateway.url, async ({ pass }) => drift(await pass()));
  const probe = createProbe({ url, operatorToken: gateway.operatorToken });
  const scenarios = scenariosFor(probe).filter(({ name }) => name.startsWith('each rule of a withdrawal'));
  const { value } = await runScenarios(probe, scenarios).next();
  if (failure) expect(value.failure).toMatch(failure);
  else expect(value.status).toBe('passed');
});

test('an error that nothing produced is missing from the coverage', async () => {
  const probe = createProbe({ url: gateway.url, operatorToken: gateway.operatorToken });
  await probe.refused('NOT_FOUND', (await probe.merchant()).client.withdrawals.get('wd_none'));
  expect(probe.coverage.missing()).not.toContain('getWithdrawal NOT_FOUND');
  expect(probe.coverage.missing()).toEqual(
    expect.arrayContaining(['getTransaction NOT_FOUND', 'getWithdrawal success', 'shared NOT_FOUND']),
  );
});
