import { ALICE, USDT } from '@tillgate/conformance';
import { expect, test } from 'vitest';
import { SECRETS, useGateway } from '../../../test/support/gateway.ts';
import { scratchFolder, tillgate } from '../../../test/support/process.ts';
import { startProxy } from '../../../test/support/proxy.ts';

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
