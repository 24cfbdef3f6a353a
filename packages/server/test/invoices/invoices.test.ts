import { ALICE, TRX, USDT, until } from '@tillgate/conformance';
import { expect, onTestFinished, test } from 'vitest';
import { testGateway, useGateway } from '../../../../test/support/gateway.ts';

const shared = useGateway();
const HALF_A_DAY = 43_200;

/** A merchant with one invoice for 100 USDT, on a network of the test's choosing. */
async function shop({ network = 'ETH', fee_bps = 0, funds = undefined, ...terms } = {}) {
  const pair = { currency: 'USDT', network };
  const { probe, sql } = shared;
  const merchant = await probe.merchant({ pair, funds });
  const { client } = merchant;
  await probe.operator.operator.merchants.update(merchant.id, { fee_bps });
  const invoice = await client.invoices.create({ ...pair, amount: '100', ...terms });
  return {
    ...merchant,
    pair,
    invoice,
    read: () => client.invoices.get(invoice.id),
    pay: (amount, more = {}) => client.sandbox.deposit({ ...pair, address: invoice.deposit_address, amount, ...more }),
    refund: (amount?) => client.invoices.refund(invoice.id, { to_address: ALICE, amount }),
    mine: (count, reorg_depth = 0) => probe.operator.sandbox.mine({ network, count, reorg_depth }),
    statement: async () =>
      (await client.transactions.list({ order: 'asc' })).data.map(({ type, amount }) => `${type} ${amount}`),
    /** The types of its events, each of which must fit the contract. */
    async events(kinds = 'invoice') {
      const rows = await sql('SELECT * FROM events WHERE merchant_id = $1 AND type ~ $2 ORDER BY sequence', [
        merchant.id,
        `^(${kinds})`,
      ]);
      for (const { type, data } of rows) {
        const { schema } = probe.contract.document.webhooks[type].post.requestBody.content['application/json'];
        expect(probe.contract.faultsOf(probe.contract.resolve(schema).properties.data, data)).toEqual([]);
      }
      return rows.map(({ type }) => type);
    },
  };
}

const advance = (advance_seconds) => shared.probe.operator.sandbox.advanceClock({ advance_seconds });
const outcomesOf = async (count, attempt) =>
  (await Promise.allSettled(Array.from({ length: count }, attempt))).map(({ reason }) => reason?.code ?? 'OK').sort();
const times = (count, value) => Array(count).fill(value);

test('a reorganisation takes an invoice back step by step, and its fee comes back', async () => {
  const { pay, mine, read, events, statement } = await shop({ network: 'POLYGON', fee_bps: 100 });
  await pay('40');
  await pay('60');
  await mine(1, 3);
  expect(await read()).toMatchObject({ status: 'underpaid', amount_due: '60', fee: '0.4', paid_at: null });
  await pay('60', { confirmed: false });
  await mine(1, 1);
  await advance(HALF_A_DAY);
  await mine(1, 20);
  expect(await read()).toMatchObject({ status: 'expired', amount_received: '0', fee: '0' });
  expect(await statement()).toEqual([
    ...['deposit 40', 'fee -0.4', 'deposit 60', 'fee -0.6'],
    ...['deposit_reversal -60', 'fee_release 0.6', 'deposit_reversal -40', 'fee_release 0.4'],
  ]);
  expect((await events()).join(' ').replaceAll('invoice.', '')).toBe(
    'created underpaid paid reversed confirming reversed expired reversed',
  );
  await shared.probe.balanced();
});

test('a merchant in debt is still paid, and owes the fee until money covers it', async () => {
  const { client, pair, pay, mine, read, balance } = await shop({ network: 'ARBITRUM', fee_bps: 100, funds: '500' });
  const { id } = await client.withdrawals.create({ ...pair, to_address: ALICE, amount: '299.5' });
  await until(async () => (await client.withdrawals.get(id)).status === 'confirmed', 'the withdrawal');
  await mine(3, 200);
  await pay('100');
  expect([await read(), await balance()]).toMatchObject([{ status: 'paid', fee: '1' }, { available: '-200' }]);
  await client.sandbox.deposit({ ...pair, amount: '200.25' });
  expect((await balance()).available).toBe('0');
  await client.sandbox.deposit({ ...pair, amount: '10' });
  expect((await balance()).available).toBe('9.25');
  await mine(1, 9);
  expect([await read(), await balance()]).toMatchObject([
    { status: 'awaiting_deposit', fee: '0' },
    { available: '-300' },
  ]);
  await shared.probe.balanced();
});

test('a fee that is owed is taken from a released hold too, before it can be spent', async () => {
  const { id, client, pair, pay, mine, balance } = await shop({ network: 'POLYGON', fee_bps: 100, funds: '500' });
  await shared.probe.operator.operator.merchants.update(id, { approval_thresholds: [{ ...pair, amount: '0' }] });
  const held = await client.withdrawals.create({ ...pair, to_address: ALICE, amount: '499.5' });
  await mine(3, 200);
  await pay('100');
  expect(await balance()).toMatchObject({ available: '-400', held: '500' });
  await client.withdrawals.cancel(held.id);
  expect((await balance()).available).toBe('99');
  await shared.probe.balanced();
});

test('a payment sent in time is not late, however slowly it confirms', async () => {
  const { pay, mine, read, events } = await shop({ network: 'BASE' });
  await pay('100', { confirmed: false });
  await advance(HALF_A_DAY);
  await mine(1);
  expect((await read()).status).toBe('confirming');
  await mine(1);
  expect(await read()).toMatchObject({ status: 'paid', paid_late: false });
  expect(await events()).toEqual(['invoice.created', 'invoice.confirming', 'invoice.paid']);
});

test('another coin or network is credited without a fee, and pays nothing of the invoice', async () => {
  const { pay, read, invoice, statement } = await shop({ fee_bps: 100 });
  await pay('100', { currency: 'USDC' });
  await pay('100', { network: 'BSC' });
  expect([await read(), await statement()]).toEqual([invoice, ['deposit 100', 'deposit 100']]);
});

test('concurrent refunds never pass the net amount, and neither can a bug', async () => {
  const { pay, refund, read, invoice } = await shop({ fee_bps: 1000, funds: '1000' });
  await pay('100');
  expect(await outcomesOf(20, () => refund('20'))).toEqual([...times(4, 'OK'), ...times(16, 'REFUND_EXCEEDS_NET')]);
  expect(await outcomesOf(5, () => refund())).toEqual([...times(4, 'INVOICE_NOT_REFUNDABLE'), 'OK']);
  expect(await read()).toMatchObject({ status: 'refunded', amount_refunded: '90' });
  await expect(shared.sql('UPDATE invoices SET refunded = refunded + 1 WHERE id = $1', [invoice.id])).rejects.toThrow(
    /would pass what it received/,
  );
});

test('a refund that the network rejects frees its share, and the shop is not told twice that it is paid', async () => {
  const { client, pay, refund, read, events, balance } = await shop({ network: 'BSC', funds: '1' });
  await pay('100');
  await shared.probe.operator.sandbox.setFault({ fault: 'broadcast_rejected' });
  const { id } = await refund();
  await until(async () => (await client.refunds.get(id)).status === 'failed', 'the failure');
  expect([await read(), await balance()]).toMatchObject([
    { status: 'paid', amount_refunded: '0' },
    { available: '101' },
  ]);
  expect((await events('invoice|refund')).join(' ')).toBe(
    'invoice.created invoice.paid refund.created invoice.refunded refund.failed invoice.updated',
  );
});

test('money that was refunded does not count towards paying an invoice late', async () => {
  const { pay, refund, read, events } = await shop({ funds: '1' });
  await pay('40');
  await advance(HALF_A_DAY);
  await refund();
  await pay('60');
  expect(await read()).toMatchObject({ paid_at: null, amount_due: '40' });
  expect(await events()).not.toContain('invoice.paid');
  await pay('40');
  expect(await read()).toMatchObject({ paid_at: expect.any(String), amount_overpaid: '0' });
});

test('a paid invoice that is part-refunded, reorganised and mined again is paid again', async () => {
  const { client, pay, mine, refund, read, events } = await shop({ network: 'BASE', funds: '1' });
  await pay('100');
  const { id } = await refund('30');
  await until(async () => (await client.refunds.get(id)).status === 'confirmed', 'the refund');
  const [{ height }] = await shared.sql("SELECT max(height)::int AS height FROM deposits WHERE asset LIKE '%BASE'");
  await mine(1, (await mine(1)).height - height + 1);
  expect(await read()).toMatchObject({ paid_at: null, amount_received: '0', amount_due: '100' });
  await pay('100');
  expect(await read()).toMatchObject({ status: 'partially_refunded', paid_at: expect.any(String), amount_due: '0' });
  expect((await events()).slice(-2)).toEqual(['invoice.reversed', 'invoice.paid']);
});

test('an approved payout of 500 with one rejected recipient pays the rest, and gives one hold back', async () => {
  const { id, client, pair, balance, events } = await shop({ network: 'BSC', funds: '1000' });
  const { operator, sandbox } = shared.probe.operator;
  await operator.merchants.update(id, { approval_thresholds: [{ ...pair, amount: '499' }] });
  const recipients = times(500, { to_address: ALICE, amount: '1' });
  const made = await client.payouts.create({ ...pair, recipients });
  await sandbox.setFault({ fault: 'broadcast_rejected' });
  await operator.withdrawals.approve(made.recipients[0].withdrawal_id);
  await until(async () => (await balance()).held === '0', 'the payout to end');
  const { status, recipients: ended } = await client.payouts.get(made.id);
  expect([status, ended.filter(({ failure }) => failure).length]).toEqual(['partially_failed', 1]);
  expect((await balance()).available).toBe('251.5');
  expect(await events('payout')).toEqual(['payout.created', 'payout.approved', 'payout.partially_failed']);
  await shared.probe.balanced();
});

test('the audit notices an invoice that disagrees with its deposits', async () => {
  const { invoice } = await shop();
  const add = (units) => shared.sql('UPDATE invoices SET received = received + $2 WHERE id = $1', [invoice.id, units]);
  await add(1);
  const { problems } = await shared.probe.operator.operator.audit();
  await add(-1);
  expect(problems).toMatchObject([{ check: 'invoices', message: expect.stringContaining(invoice.id) }]);
});

test('two instances share no address, no order_id, and one limit of open invoices', async () => {
  const { id, key, client } = await shared.probe.merchant();
  await shared.probe.operator.operator.merchants.update(id, { max_open_addresses: 25 });
  const other = await testGateway({ databaseUrl: shared.databaseUrl, role: 'api' });
  onTestFinished(other.stop);
  const clients = [client, other.probe.clientFor(key.secret)];
  const create = (terms) => (_, index) => clients[index % 2].invoices.create({ ...USDT, amount: '5', ...terms });
  expect(await outcomesOf(10, create({ order_id: 'one' }))).toEqual([...times(9, 'DUPLICATE_ORDER_ID'), 'OK']);
  expect(await outcomesOf(40, create({}))).toEqual([...times(24, 'OK'), ...times(16, 'POOL_EXHAUSTED')]);
  expect(new Set((await client.invoices.list()).data.map(({ deposit_address }) => deposit_address)).size).toBe(25);
  await advance(HALF_A_DAY);
  expect(await outcomesOf(1, create({}))).toEqual(['OK']);
  await shared.probe.balanced();
});

test('with no worker a burst still gets its addresses; a worker refills the pool; another wallet drops it', async () => {
  const first = await testGateway({ role: 'api' });
  const pooled = async () =>
    (await first.sql('SELECT address FROM addresses WHERE merchant_id IS NULL')).map(({ address }) => address);
  const { client } = await first.probe.merchant();
  const create = (_, index) => client.invoices.create({ ...(index % 2 ? USDT : TRX), amount: '5' });
  expect(await outcomesOf(60, create)).toEqual(times(60, 'OK'));
  expect(await pooled()).toEqual([]);
  await first.gateway.workers.catchUp('refill evm addresses');
  const ready = await pooled();
  expect(ready).toContain((await create(null, 1)).deposit_address);
  const gauges = await first.gateway.features.invoices.gauges();
  expect(gauges).toMatchObject([{ labels: { family: 'evm' }, value: ready.length - 1 }, { value: 0 }]);
  await first.stop();

  const environment = { TILLGATE_MNEMONIC: `${'test '.repeat(11)}junk` };
  const second = await testGateway({ role: 'api', databaseUrl: first.databaseUrl, environment });
  onTestFinished(second.stop);
  expect(await pooled()).toEqual([]);
});
