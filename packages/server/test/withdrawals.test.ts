// The workers, stepped by hand on an instance that runs none by itself.
import { ALICE, USDT, until } from '@tillgate/conformance';
import { expect, onTestFinished, test, vi } from 'vitest';
import { useGateway } from '../../../test/support/gateway.ts';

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
  return { ...merchant, to_address, status: async () => (await merchant.client.withdrawals.get(id)).status };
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
