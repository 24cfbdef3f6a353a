import { spawn } from 'node:child_process';
import { verifyWebhook } from '@tillgate/client';
import { ALICE, USDT, until } from '@tillgate/conformance';
import { expect, onTestFinished, test } from 'vitest';
import { cliEntry } from '../../../scripts/setup.mjs';
import { startForwardProxy } from '../../../test/support/forward-proxy.ts';
import { SECRETS, useGateway } from '../../../test/support/gateway.ts';
import { scratchFolder, tillgate } from '../../../test/support/process.ts';
import { startProxy } from '../../../test/support/proxy.ts';
import { startReceiver } from '../../conformance/src/receiver.ts';
import { TRIGGERS } from '../src/event-triggers.ts';

const gateway = useGateway();
const run = (line, env = {}, ...more) =>
  tillgate([...line.split(' '), ...more], { ...SECRETS, TILLGATE_URL: gateway.url, ...env });
const json = async (line, ...more) => JSON.parse((await run(`${line} --json`, {}, ...more)).stdout);

test('an operator makes a merchant and a key, sets a threshold, and decides on withdrawals', async () => {
  const { id } = await json('merchants create --country th', 'Evil\u001b[2J\nName');
  const { stdout: table } = await run('merchants list');
  expect(table).toMatch(/^ID +NAME +STATUS +COUNTRY/);
  expect(table).toContain('Evil\\u001b[2J\\u000aName');
  expect(
    await json(`merchants update ${id} --approval-thresholds usdt:eth=5 --kyc-threshold none --fee-bps 25`),
  ).toMatchObject({
    approval_thresholds: [{ ...USDT, amount: '5' }],
    fee_bps: 25,
  });

  const key = await json(`keys create ${id} --require-signature`);
  const client = gateway.probe.clientFor((await json(`keys rotate ${key.id}`)).secret, { sign: true });
  await client.sandbox.deposit({ ...USDT, amount: '100' });
  const [good, bad] = await Promise.all(
    ['10', '20'].map((amount) => client.withdrawals.create({ ...USDT, to_address: ALICE, amount })),
  );
  expect(await json('approvals list')).toHaveLength(2);
  expect([
    (await json(`approvals approve ${good.id}`)).status,
    (await json(`approvals reject ${bad.id}`)).status,
  ]).toEqual(['pending', 'failed']);
  expect(await run(`approvals approve ${bad.id}`)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^CONFLICT: .*\(req_\w+\)\n$/),
  });
  expect((await json(`keys revoke ${key.id}`)).status).toBe('revoked');
  expect(await json('switches --refunds-paused on')).toEqual({
    payouts_paused: false,
    refunds_paused: true,
    maintenance: false,
  });
});

test('call signs any request, and --verbose shows what it signed', async () => {
  const { key } = await gateway.probe.merchant({ key: { require_signature: true } });
  const env = { TILLGATE_API_KEY: key.secret };
  const listed = await run('call GET /v1/balances?a=1 --verbose', env);
  expect([listed.code, JSON.parse(listed.stdout).data]).toEqual([0, []]);
  expect(listed.stderr).toMatch(/^Signed string:\n\d+\nGET\n\/v1\/balances\na=1\ne3b0c442/);
  const refused = await run('call POST /v1/withdrawals --data {}', env);
  expect([refused.code, JSON.parse(refused.stdout).error.code]).toEqual([1, 'VALIDATION_ERROR']);
});

test('listen forwards, signed, the event that trigger causes', async () => {
  const { key } = await gateway.probe.merchant();
  const { url, received, close } = await startReceiver(gateway.probe);
  const env = { TILLGATE_URL: gateway.url, TILLGATE_API_KEY: key.secret };
  const flags = ['--forward-to', `${url.replace('http://', '')}/café`, '--events', 'invoice.paid'];
  const child = spawn(process.execPath, [cliEntry, 'listen', ...flags], { env });
  onTestFinished(() => child.kill() && close());
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
  });
  const [secret] = await until(() => /whsec_[\w+/=]+/.exec(output), 'the secret');
  const event = JSON.parse((await run('trigger invoice.paid --json', env)).stdout);
  await until(() => output.includes(`${event.id}  -> 204`), 'the delivery');
  expect(received.map(({ path }) => path)).toEqual(['/caf%C3%A9']);
  expect(await verifyWebhook(received[0].body, received[0].headers, secret)).toEqual(event);
});

test('each trigger causes its event, about the object that it names', async () => {
  await gateway.probe.operator.operator.switches.update({ refunds_paused: false });
  const pending = Object.entries(TRIGGERS).map(async ([type, cause]) => {
    const { client } = await gateway.probe.merchant();
    const { id } = await cause(client);
    return () => until(async () => (await client.events.list({ type })).data.some(({ data }) => data.id === id), type);
  });
  const waits = await Promise.all(pending);
  await gateway.probe.operator.sandbox.advanceClock({ advance_seconds: 10 });
  await Promise.all(waits.map((wait) => wait()));
});

test('a command goes through the proxy that the environment names, unless NO_PROXY covers the host', async () => {
  const { asked, host } = await startForwardProxy(new URL(gateway.url).port);
  const http_proxy = `me:secret@${host}`;
  const runs = await Promise.all([
    run('call GET /healthz', { http_proxy }),
    run('call GET /readyz', { http_proxy, NO_PROXY: '127.0.0.0/8' }),
    run('call GET /healthz', { HTTPS_PROXY: host, TILLGATE_URL: gateway.url.replace('http', 'https') }),
  ]);
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 3]);
  expect(asked.sort()).toEqual([
    `CONNECT ${new URL(gateway.url).host}`,
    `GET ${gateway.url}/healthz Basic ${btoa('me:secret')}`,
  ]);
});

test('exit codes tell success, a failed audit, wrong usage and an absent gateway apart', async () => {
  const dropping = await startProxy(gateway.url, ({ response }) => void response.destroy());
  const codes = async (...runs) => (await Promise.all(runs)).map(({ code }) => code);
  expect(
    await codes(
      run('audit'),
      run('keys --help'),
      run('switches --maintenance maybe'),
      run('nonsense'),
      run('audit', { TILLGATE_URL: dropping }),
    ),
  ).toEqual([0, 0, 2, 2, 3]);
  expect(await run('audit', { TILLGATE_OPERATOR_TOKEN: '', TILLGATE_DATA_DIR: scratchFolder() })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no operator token'),
  });
  await gateway.probe.merchant({ funds: '1' });
  await gateway.sql('UPDATE balances SET pending = pending + 1');
  expect(await run('audit')).toMatchObject({ code: 1, stdout: expect.stringContaining('but the ledger adds up to') });
});

test('a call that a proxy refuses with no body says so', async () => {
  const refusing = await startProxy(gateway.url, () => ({ status: 502, body: '' }));
  expect(await run('call GET /v1/operator/audit', { TILLGATE_URL: refusing })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('HTTP 502'),
  });
});
