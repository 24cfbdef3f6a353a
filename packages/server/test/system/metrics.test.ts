import { ALICE, USDT, until } from '@tillgate/conformance';
import { expect, onTestFinished, test } from 'vitest';
import { useGateway } from '../../../../test/support/gateway.ts';
import { startReceiver } from '../../../conformance/src/receiver.ts';

// With no workers, whatever is left to do stays left, and can be counted.
const shared = useGateway({ role: 'api' });

const withdraw = (client, amount) =>
  client.withdrawals.create({ ...USDT, to_address: ALICE, amount }, { headers: { Prefer: 'respond-async' } });

async function scrape() {
  const { body } = await shared.probe.send('GET', '/metrics', { secret: shared.operatorToken });
  const lines = body.trimEnd().split('\n');
  const samples = lines
    .filter((line) => !line.startsWith('# '))
    .map((line) => /^tillgate_(\w+(?:\{.+\})?) (\S+)$/.exec(line));
  const types = lines.filter((line) => line.startsWith('# TYPE'));
  expect(new Set(types).size).toBe(types.length);
  expect(new Set(samples.map(([, series]) => series)).size).toBe(samples.length);
  return Object.fromEntries(samples.map(([, series, value]) => [series, Number(value)]));
}

test('each figure follows what happened', async () => {
  const { probe, gateway } = shared;
  const { client } = await probe.merchant({ funds: '100' });
  const receiver = await startReceiver(probe, () => 500);
  const endpoint = await client.webhookEndpoints.create({ url: receiver.url, events: ['withdrawal.created'] });
  onTestFinished(() => client.webhookEndpoints.delete(endpoint.id).finally(receiver.close));
  const before = await scrape();
  await Promise.allSettled(['10', '2.5', '1000'].map((amount) => withdraw(client, amount)));
  const after = await scrape();
  expect(after).toMatchObject({
    'requests_total{operation="createWithdrawal",code="OK"}': 2,
    'requests_total{operation="createWithdrawal",code="INSUFFICIENT_BALANCE"}': 1,
    commit_batch_size_sum: before.commit_batch_size_sum + 3,
    'commit_batch_size_bucket{le="256"}': after.commit_batch_size_count,
    queued_writes: 0,
    scrape_failures: 0,
  });
  expect(after.queued_seconds_total).toBeGreaterThan(before.queued_seconds_total);

  await gateway.workers.catchUp('send ETH');
  await gateway.workers.catchUp('dispatch webhooks');
  await gateway.chains.rails.find(({ network }) => network === 'BSC').mine('unseen', 7, 0);
  await until(() => receiver.received.length === 2, 'both attempts');
  expect(await scrape()).toMatchObject({
    'scanner_lag_blocks{network="BSC"}': 7,
    'hot_wallet_balance{network="ETH",currency="USDT"}': -12.5,
    webhook_backlog: 2,
  });
});

test('writes behind a stalled commit are counted until they commit', async () => {
  const { probe, sql } = shared;
  const { id, client } = await probe.merchant({ funds: '100' });
  const stalled = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  const withdrawals = [];
  await probe.controls.withWritesStalled(id, async () => {
    withdrawals.push(withdraw(client, '1'));
    await until(async () => (await sql(stalled)).length > 0, 'the first write to wait on the lock');
    withdrawals.push(withdraw(client, '1'), withdraw(client, '1'));
    await until(async () => (await scrape()).queued_writes === 2, 'the other two to be counted');
  });
  await Promise.all(withdrawals);
  expect(await scrape()).toMatchObject({ queued_writes: 0 });
});

test('a node or a feature that fails costs only its own gauges', async () => {
  const { chains, features } = shared.gateway;
  const fail = () => Promise.reject(new Error('It is down'));
  const rail = chains.rails.find(({ network }) => network === 'BASE');
  const { head } = rail;
  rail.head = fail;
  features.dashboard.gauges = fail;
  const metrics = await scrape();
  rail.head = head;
  features.dashboard.gauges = undefined;
  expect(metrics).toMatchObject({ 'node_up{network="BASE"}': 0, 'node_up{network="ETH"}': 1, scrape_failures: 1 });
  expect(Object.keys(metrics)).not.toContain('scanner_lag_blocks{network="BASE"}');
});
