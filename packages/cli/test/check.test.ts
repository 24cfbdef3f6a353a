import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SECRETS, useGateway } from '../../../test/support/gateway.ts';
import { execute, scratchFolder, tillgate } from '../../../test/support/process.ts';
import { startProxy } from '../../../test/support/proxy.ts';

const gateway = useGateway();
const check = (url, ...flags) => tillgate(['check', '--url', url, ...flags], SECRETS);

/** Read by a parser that is not ours. */
async function casesIn(file) {
  const script = `import json, sys, xml.etree.ElementTree as tree
print(json.dumps([[child.tag for child in case] for case in tree.parse(sys.argv[1]).iter('testcase')]))`;
  return JSON.parse((await execute('python3', ['-c', script, file])).stdout);
}

test('a sound sandbox passes, is warned about, and gets its switches back', async () => {
  const { switches } = gateway.probe.operator.operator;
  await switches.update({ payouts_paused: true });
  const file = join(scratchFolder(), 'reports/junit.xml');
  const { code, stdout, stderr } = await check(
    `${gateway.url}/`,
    '--only',
    'createwithdrawal ',
    '--profile',
    'traced',
    '--junit',
    file,
  );
  expect([code, stdout.trim()]).toEqual([0, '2 passed, 0 failed']);
  expect(stderr).toMatch(/^Warning: .*moves the clock.*\n\[1\/2\] ok +createWithdrawal refuses strangers/);
  expect(await casesIn(file)).toEqual([[], []]);
  expect((await switches.get()).payouts_paused).toBe(true);
  await switches.update({ payouts_paused: false });
});

test('a reply that breaks the contract fails the check, and is named in valid XML', async () => {
  const url = await startProxy(gateway.url, async ({ request, pass }) => {
    const reply = await pass();
    return request.url === '/v1/ping' ? { ...reply, body: String(reply.body).replace('"mode"', '"<&\\uffff"') } : reply;
  });
  const file = join(scratchFolder(), 'junit.xml');
  const { code, stdout } = await check(url, '--only', 'ping refuses', '--junit', file);
  expect(code).toBe(1);
  expect(stdout).toMatch(/FAILED: ping refuses.*\n.*must have required property 'mode'/);
  expect(await casesIn(file)).toEqual([['failure']]);
  expect(readFileSync(file, 'utf8')).toContain('failures="1"');
});

test('what cannot be caused from outside is listed, and is no failure', async () => {
  const { code, stdout } = await check(gateway.url, '--only', 'without its database');
  expect(code).toBe(0);
  expect(stdout).toMatch(/Cannot be caused from outside.*\n +without its database[\s\S]*0 passed, 0 failed, 1 skipped/);
});

test("an IP limit is waited out, and a key's own limit is not", async () => {
  let count = 0;
  const limited = { status: 429, headers: { 'X-Error-Code': 'RATE_LIMITED', 'Retry-After': '1' } };
  const url = await startProxy(gateway.url, ({ request, pass }) =>
    request.url.endsWith('/keys') && ++count === 1 ? limited : pass(),
  );
  const { code, stdout, stderr } = await check(
    url,
    '--only',
    "a key's limit counts down in its headers, and holds under concurrency",
    '--json',
  );
  expect([code, stderr.match(/Waiting \d+ s/g)]).toEqual([0, ['Waiting 1 s']]);
  expect(JSON.parse(stdout).coverage.at(-1).produced).toContain('RATE_LIMITED');
});

test('no endpoint outlives its receiver, and a remote sandbox is given none', async () => {
  const endpoints = () => gateway.sql('SELECT id FROM webhook_endpoints');
  const near = await check(gateway.url, '--only', 'createWebhookEndpoint ');
  expect([near.code, near.stdout.trim(), await endpoints()]).toEqual([0, '2 passed, 0 failed', []]);
  const { code, stdout } = await check(gateway.url, '--remote', '--only', 'createWebhookEndpoint ');
  expect([code, stdout]).toEqual([0, expect.stringMatching(/webhook receiver[\s\S]*0 passed, 0 failed, 2 skipped/)]);
});

test('a live gateway is refused before it is sent any credential', async () => {
  const sent = [];
  const url = await startProxy(gateway.url, async ({ request, pass }) => {
    sent.push([request.url, request.headers.authorization]);
    const reply = await pass();
    return { ...reply, body: String(reply.body).replace('sandbox', 'live') };
  });
  expect(await check(url)).toMatchObject({ code: 1, stderr: expect.stringContaining('is in live mode') });
  expect(sent).toEqual([['/healthz', undefined]]);
});

test('a wrong address, a wrong token, and a filter that matches nothing, are named', async () => {
  expect(await check(`${gateway.url}/v1`)).toMatchObject({ code: 2, stderr: expect.stringContaining('no /v1') });
  const refused = await tillgate(['check', '--url', gateway.url], { TILLGATE_OPERATOR_TOKEN: 'wrong' });
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('not the operator token') });
  expect(await check(gateway.url, '--only', 'zzz')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"zzz"'),
  });
});
