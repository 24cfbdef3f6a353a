// What the lists give. lists.test.ts judges what they cost.
import { readFileSync } from 'node:fs';
import { ALICE, USDT } from '@tillgate/conformance';
import { beforeAll, describe, expect, test } from 'vitest';
import { useGateway } from '../../../../test/support/gateway.ts';
import { commitTogether } from '../../src/platform/ledger/commit.ts';

const running = useGateway();
const FIVE = { ...USDT, to_address: ALICE, amount: '5' };

async function all(list) {
  const rows = [];
  for await (const row of list) rows.push(row);
  return rows;
}
const idsOf = async (list) => (await all(list)).map(({ id }) => id);

const migrate = (...names) =>
  running.sql(names.map((name) => readFileSync(`packages/server/migrations/${name}.sql`, 'utf8')).join(''));

/** A merchant whose withdrawals wait for approval, so that they keep their status. */
async function newMerchant() {
  const merchant = await running.probe.merchant({ funds: '100' });
  const approval_thresholds = [{ ...USDT, amount: '0' }];
  await running.probe.operator.operator.merchants.update(merchant.id, { approval_thresholds });
  return merchant;
}

describe('a period', () => {
  const at = (second) => new Date(Date.UTC(2120, 0, 15) + second * 1000);
  let merchant;
  let events;
  beforeAll(async () => {
    merchant = await running.probe.merchant();
    const other = await running.probe.merchant();
    const deposit = await other.client.sandbox.deposit({ ...USDT, amount: '1' });
    const run = (tx) => Array.from({ length: 33 }, () => tx.emit(merchant.id, 'deposit.confirmed', deposit));
    // Each number is the clock of the instance that makes the next commit.
    for (const second of [0, 1, 5, 2, 3, 6, 6, 7, -1, 9, 8, 10])
      await running.gateway.database.connect((query) =>
        commitTogether(
          query,
          [{ merchants: [merchant.id], run }],
          () => at(second),
          async () => {},
        ),
      );
    events = await all(merchant.client.events.list({ order: 'asc', limit: 200 }));
  });

  const read = (query) => running.probe.send('GET', `/v1/events?limit=200&${query}`, { secret: merchant.key.secret });
  const between = (from, to) =>
    events
      .filter(({ created_at }) => new Date(created_at) >= at(from) && new Date(created_at) < at(to))
      .map(({ id }) => id);

  test.each(['commits', 'the migration'])('is exact when clocks differ, with time marks from %s', async (source) => {
    if (source === 'the migration')
      await running.sql('TRUNCATE time_marks').then(() => migrate('102_stored_time_marks'));
    const marks = await running.sql('SELECT FROM time_marks WHERE merchant_id = $1', [merchant.id]);
    expect(marks.length).toBeGreaterThan(3);
    for (let from = -1; from <= 10; from++) {
      const period = { created_after: at(from).toISOString(), created_before: at(from + 1).toISOString(), limit: 40 };
      const expected = between(from, from + 1);
      expect(await idsOf(merchant.client.events.list({ ...period, order: 'asc' }))).toEqual(expected);
      expect(await idsOf(merchant.client.events.list(period))).toEqual(expected.reverse());
    }
  });

  test.each([
    ['created_before=2120-01-15', -1, 0],
    ['created_after=2120-01-15&created_before=2120-01-15t00:00:02z', 0, 2],
    ['created_after=2120-01-15T07:00:09+07:00', 9, 11],
    ['created_after=2120-01-14%2019:00:09-05:00', 9, 11],
    ['created_after=2120-01-15T00:00:09.0000001Z&created_before=9999-12-31T23:59:59-23:59', 10, 11],
    ['created_after=0000-01-01&created_before=2120-01-15T00:00:00.0000001Z', -1, 1],
    ['created_after=2120-01-16&created_before=2120-01-15', 0, 0],
  ])('is read from %s', async (query, from, to) => {
    expect((await read(`order=asc&${query}`)).body.data.map(({ id }) => id)).toEqual(between(from, to));
  });

  test.each(['2120-01-15T00:00:00', '2120-02-30', '01/02/2120', '1579046400'])('cannot begin at %s', async (time) => {
    const { body } = await running.probe.refused('VALIDATION_ERROR', read(`created_after=${time}`));
    expect(JSON.stringify(body)).toMatch(/created_after.*RFC 3339/);
  });
});

test("withdrawals are found by status and by the reference of any key, and never another merchant's", async () => {
  const [{ id, client }, stranger] = await Promise.all([newMerchant(), newMerchant()]);
  const second = running.probe.clientFor((await running.probe.operator.operator.keys.create(id, {})).secret);
  const named = { ...FIVE, client_reference: 'rent' };
  await stranger.client.withdrawals.create(named);
  const a = await client.withdrawals.create(named);
  const b = await client.withdrawals.create(FIVE);
  const c = await second.withdrawals.create(named);
  await client.withdrawals.cancel(a.id);

  const found = (query) => idsOf(client.withdrawals.list({ limit: 1, ...query }));
  expect(await found({})).toEqual([c.id, b.id, a.id]);
  expect(await found({ status: 'pending_approval' })).toEqual([c.id, b.id]);
  expect(await found({ client_reference: 'rent' })).toEqual([c.id, a.id]);
  expect(await found({ client_reference: 'rent', status: 'failed' })).toEqual([a.id]);
  expect(await found({ client_reference: 'rent', created_before: a.created_at })).toEqual([]);
});

test("a deposit names its invoice, and is found by that or by its hash, and never another merchant's", async () => {
  const [{ client }, stranger] = await Promise.all([running.probe.merchant(), running.probe.merchant()]);
  const { id, deposit_address } = await client.invoices.create({ ...USDT, amount: '5' });
  const paid = await client.sandbox.deposit({ ...USDT, amount: '5', address: deposit_address });
  const { address } = await client.depositAddresses.create(USDT);
  const plain = await client.sandbox.deposit({ ...USDT, amount: '7', address });
  expect([paid.invoice_id, plain.invoice_id]).toEqual([id, null]);
  const events = await all(client.events.list({ type: 'deposit.confirmed' }));
  expect(events.map(({ data }) => data)).toEqual([plain, paid]);

  expect(await all(client.deposits.list())).toEqual([plain, paid]);
  expect(await all(client.deposits.list({ invoice_id: id }))).toEqual([paid]);
  expect(await all(client.deposits.list({ tx_hash: plain.tx_hash.toUpperCase() }))).toEqual([plain]);
  expect(await all(client.deposits.list({ tx_hash: plain.tx_hash, invoice_id: id }))).toEqual([]);
  for (const query of [{}, { invoice_id: id }, { tx_hash: paid.tx_hash }])
    expect(await all(stranger.client.deposits.list(query))).toEqual([]);
  expect(await all(client.depositAddresses.list())).toMatchObject([{ address, recent_deposits: [plain] }]);
});

test('rows that the released version stored, or that it stores while it still runs, are listed in order', async () => {
  const { id, client } = await newMerchant();
  const invoice = await client.invoices.create({ ...USDT, amount: '5' });
  await client.sandbox.deposit({ ...USDT, amount: '5', address: invoice.deposit_address });
  for (let count = 0; count < 3; count++) await client.depositAddresses.create(USDT);
  await client.withdrawals.create(FIVE);
  await client.payouts.create({
    ...USDT,
    recipients: ['5', '6', '7'].map((amount) => ({ to_address: ALICE, amount })),
  });
  await client.invoices.refund(invoice.id, { to_address: ALICE });
  const query = { limit: 2, order: 'asc', created_after: '2020-01-01' };
  const listed = () =>
    Promise.all([client.withdrawals, client.depositAddresses, client.refunds].map((each) => idsOf(each.list(query))));
  const before = await listed();
  expect(before.map(({ length }) => length)).toEqual([5, 3, 1]);

  await running.sql(`DROP FUNCTION assign_sequence, copy_refund_date CASCADE; TRUNCATE time_marks;
    ALTER TABLE withdrawals DROP sequence; ALTER TABLE deposit_addresses DROP sequence; ALTER TABLE refunds DROP created_at;
    DROP INDEX deposits_merchant_id_sequence_idx, deposits_merchant_id_tx_hash_sequence_idx`);
  await migrate('100_wallet_lists', '102_stored_time_marks');
  expect(await listed()).toEqual(before);

  const copy = (table, original, changes) => `INSERT INTO ${table} SELECT new.* FROM ${table} old,
    json_populate_record(old, '${JSON.stringify(changes)}') new WHERE old.id = '${original}';`;
  await running.sql(`${copy('refunds', before[2][0], { id: 'ref_old', sequence: 999, created_at: null })}
    ${copy('withdrawals', before[0][4], { id: 'wd_old', source_id: 'ref_old', sequence: null })}
    ${copy('deposit_addresses', before[1][0], { id: 'addr_old', sequence: null })}
    UPDATE books SET sequence = 999 WHERE merchant_id = '${id}'`);
  expect(await listed()).toEqual(['wd_old', 'addr_old', 'ref_old'].map((added, place) => [...before[place], added]));
});
