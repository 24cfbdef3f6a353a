import { createProbe, prepare, runScenarios, scenariosFor, suites } from '@tillgate/conformance';
import { bundlePath } from '@tillgate/contract/bundles';
import { expect, onTestFinished, test } from 'vitest';
import { testGateway } from '../../../test/support/gateway.ts';
import { startPrism } from '../src/index.ts';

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
