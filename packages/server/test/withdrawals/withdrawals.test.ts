// The workers, stepped by hand on an instance that runs none by itself.
import { ALICE, USDT, until } from '@tillgate/conformance';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { useGateway } from '../../../../test/support/gateway.ts';

const running = useGateway({ role: 'api' });
const ASYNC = { headers: { Prefer: 'respond-async' } };
const step = (worker) => running.gateway.workers.catchUp(`${worker} ETH`);
const rail = () => running.gateway.chains.rails.find(({ network }) => network === 'ETH');
const transfersTo = async (address) =>
  (await running.sql('SELECT 1 FROM sandbox_transfers WHERE to_address = $1', [address])).length;

async function pendingWithdrawal(digits) {
  const merchant = await running.probe.merchant({ funds: '100' });
  const to_address = `0x${digits.repeat(20)}`;
  const { id } = await merchant.client.withdrawals.create({ ...USDT, to_address, amount: '10' }, ASYNC);
  return {
    ...merchant,
    withdrawalId: id,
    to_address,
    status: async () => (await merchant.client.withdrawals.get(id)).status,
  };
}

test.each([
  ['before the node has it', '21', false],
  ['after the node has it', '22', true],
])('a broadcast that fails %s stays held, and is paid once by its stored bytes', async (_, digits, arrives) => {
  const { to_address, status, balance } = await pendingWithdrawal(digits);
  const { broadcast } = rail();
  const spy = vi.spyOn(rail(), 'broadcast').mockImplementationOnce(async (signed) => {
    if (arrives) await broadcast(signed);
    throw new Error('socket hang up');
  });
  onTestFinished(() => spy.mockRestore());
  await expect(step('send')).rejects.toThrow('socket hang up');
  expect([await status(), (await balance()).held]).toEqual(['pending', '10.5']);
  await step('send');
  await step('settle');
  await running.probe.operator.sandbox.mine({ network: 'ETH', count: 3 });
  expect([await status(), await transfersTo(to_address), await balance()]).toEqual([
    'confirmed',
    1,
    { available: '89.5', held: '0', pending: '0' },
  ]);
  await running.probe.balanced();
});

test('the payout switch and a suspension also stop what was accepted before them', async () => {
  const { id, to_address } = await pendingWithdrawal('23');
  const { switches, merchants } = running.probe.operator.operator;
  await switches.update({ payouts_paused: true });
  await step('send');
  await merchants.update(id, { status: 'suspended' });
  await switches.update({ payouts_paused: false });
  await step('send');
  expect(await transfersTo(to_address)).toBe(0);
  await merchants.update(id, { status: 'active' });
  await step('send');
  expect(await transfersTo(to_address)).toBe(1);
});

test('with no worker, the POST answers after five seconds with the row as it stands', async () => {
  const { id, client } = await running.probe.merchant({ funds: '100' });
  const withdraw = () =>
    client.withdrawals.create({ ...USDT, to_address: ALICE, amount: '10' }, { idempotencyKey: 'k' });
  const first = withdraw();
  await until(
    async () => (await running.sql('SELECT 1 FROM withdrawals WHERE merchant_id = $1', [id])).length,
    'the hold',
  );
  const [one, two] = await Promise.all([first, withdraw()]);
  expect(one).toMatchObject({ status: 'pending', tx_hash: null });
  expect(two).toEqual(one);
});

describe('a withdrawal that is stopped while the signer has it in hand is freed and never sent', () => {
  const operator = () => running.probe.operator.operator;
  test.each([
    ['cancelled', '31', ({ client, withdrawalId }) => client.withdrawals.cancel(withdrawalId)],
    ['rejected_by_operator', '32', ({ withdrawalId }) => operator().withdrawals.reject(withdrawalId)],
  ])('%s', async (code, digits, stop) => {
    const made = await pendingWithdrawal(digits);
    const { sign } = rail();
    const spy = vi.spyOn(rail(), 'sign').mockImplementationOnce(async (orders) => {
      expect((await stop(made)).failure.code).toBe(code);
      return sign(orders);
    });
    onTestFinished(() => spy.mockRestore());
    await step('send');
    expect([await made.status(), await transfersTo(made.to_address)]).toEqual(['failed', 0]);
    expect(await made.balance()).toEqual({ available: '100', held: '0', pending: '0' });
  });
});

test('a signed withdrawal cannot be stopped, though it is still pending', async () => {
  const { client, withdrawalId, status } = await pendingWithdrawal('33');
  const spy = vi.spyOn(rail(), 'broadcast').mockRejectedValueOnce(new Error('socket hang up'));
  onTestFinished(() => spy.mockRestore());
  await expect(step('send')).rejects.toThrow('socket hang up');
  expect(await status()).toBe('pending');
  await running.probe.refused('CONFLICT', client.withdrawals.cancel(withdrawalId));
  await running.probe.refused('CONFLICT', running.probe.operator.operator.withdrawals.reject(withdrawalId));
  await step('settle');
});

test('a pause that comes while the signer has a withdrawal in hand stops it', async () => {
  const { to_address } = await pendingWithdrawal('34');
  const { switches } = running.probe.operator.operator;
  const { sign } = rail();
  const spy = vi.spyOn(rail(), 'sign').mockImplementationOnce(async (orders) => {
    await switches.update({ payouts_paused: true });
    return sign(orders);
  });
  onTestFinished(() => spy.mockRestore());
  await step('send');
  expect(await transfersTo(to_address)).toBe(0);
  await switches.update({ payouts_paused: false });
  await step('send');
  expect(await transfersTo(to_address)).toBe(1);
});

test('a daily cap bounds what is signed in a day, however long ago it was accepted', async () => {
  const { id, client, to_address } = await pendingWithdrawal('35');
  const { operator, sandbox } = running.probe.operator;
  const withdraw = () => client.withdrawals.create({ ...USDT, to_address, amount: '10' }, ASYNC);
  await operator.merchants.update(id, { daily_caps: [{ ...USDT, amount: '10' }] });
  await sandbox.advanceClock({ advance_seconds: 90_002 });
  const second = await withdraw();
  await step('send');
  expect(await transfersTo(to_address)).toBe(1);
  expect((await client.withdrawals.get(second.id)).delay_reason).toMatch(/daily cap/);

  await sandbox.advanceClock({ advance_seconds: 90_002 });
  await step('send');
  expect(await transfersTo(to_address)).toBe(2);
  await running.probe.refused('DAILY_CAP_EXCEEDED', withdraw());
  await running.gateway.workers.catchUp('prune outflows');
  expect(await running.sql('SELECT sent FROM outflows WHERE merchant_id = $1', [id])).toEqual([{ sent: '10000000' }]);
});

test('a withdrawal that cannot be stored is set aside with an alarm, holds up no other, and is tried again', async () => {
  const [stuck, other] = [await pendingWithdrawal('36'), await pendingWithdrawal('37')];
  await running.sql(`ALTER TABLE chain_sends ADD CONSTRAINT damaged CHECK (id <> '${stuck.withdrawalId}')`);
  await step('send');
  await step('send');
  expect([await transfersTo(stuck.to_address), await transfersTo(other.to_address)]).toEqual([0, 1]);
  expect(running.logs.map((line) => JSON.parse(line)).find(({ alarm }) => alarm)).toMatchObject({
    alarm: 'row_set_aside',
    worker: 'send withdrawals',
    row_id: stuck.withdrawalId,
  });

  await running.sql('ALTER TABLE chain_sends DROP CONSTRAINT damaged; UPDATE set_aside_rows SET retry_at = now()');
  await step('send');
  expect(await transfersTo(stuck.to_address)).toBe(1);
});
