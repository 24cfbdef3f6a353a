import { createClient } from '@tillgate/client';
import {
  ALICE,
  createProbe,
  loadContract,
  prepare,
  runScenarios,
  scenariosFor,
  suites,
  USDT,
} from '@tillgate/conformance';
import { bundlePath } from '@tillgate/contract/bundles';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { testGateway } from '../../../test/support/gateway.ts';
import { startMock, startPrism } from '../src/index.ts';

test("Prism's proxy finds no violation in the replies of any operation", async () => {
  const gateway = await testGateway();
  onTestFinished(gateway.stop);
  const prism = await startPrism('proxy', bundlePath('standard'), gateway.url, '--validate-request=false');
  onTestFinished(prism.stop);
  // Prism only warns of some breaches, in this header.
  const inspect = ({ headers }) => (headers.has('sl-violations') ? [headers.get('sl-violations')] : []);
  // Prism is slow, so the requests that only set a scene go round it.
  let host = prism.url;
  const transport = (url, init) => fetch(url.replace(gateway.url, host), init);
  const probe = createProbe({ url: gateway.url, operatorToken: gateway.operatorToken, inspect, transport });
  // Prism re-encodes bodies, so signatures and raw bytes cannot pass through it.
  for (const endpoint of probe.contract.endpoints.filter(({ audience }) => audience !== 'public')) {
    host = gateway.url;
    const { send, request } = await prepare(probe, suites, endpoint);
    if (request.bytes) continue;
    host = prism.url;
    if (request.id) expect((await send({ id: 'no_such_id' })).status).toBe(404);
    expect([endpoint.id, (await send()).status]).toEqual([endpoint.id, 200]);
  }
  expect(probe.violations).toEqual([]);

  const refusals = scenariosFor(probe).filter(({ name }) => name.startsWith('each rule of a withdrawal'));
  expect((await runScenarios(probe, refusals).next()).value).toMatchObject({ status: 'passed', failure: undefined });
  // Prism is really in the path, and does object to what breaks the contract.
  await probe.send('GET', '/v1/balances');
  expect(probe.violations).toEqual([expect.stringContaining('Invalid security scheme')]);
}, 240_000);

// Prism is slow to start. The `standard` mock is tried from its tarball, and under the dashboard.
describe('the mock of another profile', () => {
  const profile = 'traced';
  const contract = loadContract(profile);
  let mock;
  let probe;
  beforeAll(async () => {
    mock = await startMock({ port: 0, host: '127.0.0.1', profile });
    probe = createProbe({ url: mock.url, operatorToken: 'any', profile });
  });
  afterAll(() => mock.stop());

  const send = ({ method, path, operation }, headers = {}) => {
    const [type, media] = Object.entries(operation.requestBody?.content ?? {})[0] ?? [];
    const query = operation.parameters
      .map(contract.resolve)
      .filter((parameter) => parameter.in === 'query' && parameter.required);
    const search = new URLSearchParams(query.map(({ name, schema }) => [name, contract.resolve(schema).examples[0]]));
    const payload = media && {
      bytes: JSON.stringify(media.example ?? {}),
      headers: { 'Content-Type': type, ...headers },
    };
    return probe.send(method, `${path.replace(/\{\w+\}/, 'some_id')}?${search}`, {
      secret: 'any',
      headers,
      ...payload,
    });
  };

  test('answers every operation with a reply that fits the contract', async () => {
    for (const endpoint of contract.endpoints) {
      const { status, body } = await send(endpoint);
      expect([endpoint.id, status]).toEqual([endpoint.id, 200]);
      if (endpoint.operation['x-envelope']) expect(JSON.stringify(body)).not.toContain('"string"');
    }
    expect(probe.violations.splice(0)).toEqual([]);
  });

  test('gives any declared error on request, headers and all', async () => {
    const asked = new Set();
    for (const endpoint of contract.endpoints) {
      for (const [code, response] of Object.entries(endpoint.operation.responses)) {
        for (const example of Object.keys(Object.values(contract.resolve(response).content)[0].examples ?? {})) {
          if (asked.has(example)) continue;
          asked.add(example);
          const { status } = await probe.refused(
            example,
            send(endpoint, { Prefer: `code=${code}, example=${example}` }),
          );
          expect(status).toBe(Number(code));
        }
      }
    }
    expect(asked).toContain('INSUFFICIENT_BALANCE');
    expect(probe.violations.splice(0)).toEqual([]);
  });

  test('refuses bad requests in the envelope, and allows any origin', async () => {
    await probe.refused('VALIDATION_ERROR', probe.send('POST', '/v1/withdrawals', { secret: 'any', bytes: '{"a":' }));
    await probe.refused(
      'VALIDATION_ERROR',
      probe.send('POST', '/v1/withdrawals', { secret: 'any', body: { amount: 5 } }),
    );
    await probe.refused('MISSING_CREDENTIALS', probe.send('GET', '/v1/balances'));
    await probe.refused('NOT_FOUND', probe.send('GET', '/v1/nothing'));
    const preflight = await fetch(`${mock.url}/v1/withdrawals`, {
      method: 'OPTIONS',
      headers: { Origin: 'http://localhost:5173', 'Access-Control-Request-Method': 'POST' },
    });
    expect([preflight.status, preflight.headers.get('Access-Control-Allow-Origin')]).toEqual([
      204,
      'http://localhost:5173',
    ]);
    const client = createClient({
      baseUrl: mock.url,
      apiKey: 'tg_sandbox_any_secret',
      sign: true,
      errorProfile: profile,
    });
    expect((await client.withdrawals.create({ ...USDT, to_address: ALICE, amount: '5' })).id).toMatch(/^wd_/);
  });
});
