import { until } from '@tillgate/conformance';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { testGateway, useGateway } from '../../../../test/support/gateway.ts';
import { DatabaseUnavailable } from '../../src/platform/db/database.ts';
import { auditLedger, LedgerFault } from '../../src/platform/ledger/index.ts';

const running = useGateway();
const newMerchant = async () => (await running.probe.operator.operator.merchants.create({ name: 'Ledger' })).id;
const move = (tx, merchantId, from, to, amount, type = 'payment') =>
  tx.transfer({ merchantId, asset: 'USD', type, from, to, amount, sourceId: 'test' });
const write = (id, work) => running.gateway.write({ merchants: [id] }, work);
const balanceOf = async (id) =>
  (await running.sql('SELECT available::int, held::int, pending::int FROM balances WHERE merchant_id = $1', [id]))[0];

test('random concurrent work ends as a simple model says, whatever its neighbours do', async () => {
  const account = fc.constantFrom('available', 'held', 'pending', 'bank', 'bank');
  const step = fc.record({
    from: account,
    to: account,
    amount: fc.integer({ min: 1, max: 20 }),
    type: fc.constantFrom('payment', 'chargeback'),
    reads: fc.boolean(),
  });
  const work = fc.record({
    steps: fc.array(step, { minLength: 1, maxLength: 3 }),
    end: fc.constantFrom('ok', 'ok', 'ok', 'throws', 'bad query', 'bad row'),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(work, { maxLength: 40, size: 'max' }), async (works) => {
      const id = await newMerchant();
      let model = { available: 0, held: 0, pending: 0, bank: 0 };
      const expected = works.map(({ steps, end }) => {
        const next = { ...model };
        const isAllowed = steps.every(({ from, to, amount, type }) => {
          next[from] -= amount;
          next[to] += amount;
          return from !== to && (from === 'bank' || next[from] >= 0 || (from === 'available' && type === 'chargeback'));
        });
        if (isAllowed && end === 'ok') model = next;
        return isAllowed && end === 'ok' ? 'fulfilled' : 'rejected';
      });
      // A row that only the database refuses is found by running its batch again, in halves.
      const outcomes = await Promise.allSettled(
        works.map(({ steps, end }) =>
          write(id, async (tx) => {
            for (const { from, to, amount, type, reads } of steps) {
              move(tx, id, from, to, BigInt(amount), type);
              if (reads) await tx.query('SELECT 1');
            }
            if (end === 'throws') throw new Error('Refused');
            if (end === 'bad query') await tx.query('SELECT 1 / 0');
            if (end === 'bad row') tx.insert('books', { merchant_id: id });
          }),
        ),
      );
      expect(outcomes.map(({ status }) => status)).toEqual(expected);
      const { bank: _, ...balance } = model;
      expect((await balanceOf(id)) ?? { available: 0, held: 0, pending: 0 }).toEqual(balance);
    }),
    { seed: 1, numRuns: 25 },
  );
  const problems = await auditLedger(running.gateway.database.query, []);
  expect(problems.filter(({ check }) => check === 'balance' || check === 'statement')).toEqual([]);
});

test('work that waits together shares one commit', async () => {
  const id = await newMerchant();
  await Promise.all(Array.from({ length: 30 }, () => write(id, (tx) => move(tx, id, 'bank', 'available', 1n))));
  expect(
    await running.sql(
      'SELECT count(*)::int AS rows, count(DISTINCT xmin::text)::int AS commits FROM ledger_transfers WHERE merchant_id = $1',
      [id],
    ),
  ).toEqual([{ rows: 30, commits: 1 }]);
});

test('a kept plan that a migration has outdated costs a retry, and writes nothing', async () => {
  const { gateway, probe, sql, stop } = await testGateway({ role: 'api' });
  onTestFinished(stop);
  const { id } = await probe.operator.operator.merchants.create({ name: 'Ledger' });
  const pay = () => gateway.write({ merchants: [id] }, (tx) => move(tx, id, 'bank', 'available', 1n));
  await pay();
  await sql('ALTER TABLE books ADD COLUMN newer text');
  await expect(pay()).rejects.toThrow(DatabaseUnavailable);
  await until(
    () =>
      pay().then(
        () => true,
        (error) => void expect(error).toBeInstanceOf(DatabaseUnavailable),
      ),
    'a new connection',
  );
  expect(await sql('SELECT available::int FROM balances WHERE merchant_id = $1', [id])).toEqual([{ available: 2 }]);
});

test('work cannot touch a book that it has not locked', async () => {
  const [ours, theirs] = [await newMerchant(), await newMerchant()];
  const outcomes = await Promise.allSettled([
    write(theirs, () => 1),
    write(ours, (tx) => move(tx, theirs, 'bank', 'available', 1n)),
  ]);
  expect(outcomes[1].reason).toBeInstanceOf(LedgerFault);
});

test('the database holds each rule a second time', async () => {
  const id = await newMerchant();
  await write(id, (tx) => move(tx, id, 'bank', 'available', 5n));
  const insert = (from, to, amount, after) =>
    running.sql(
      "INSERT INTO ledger_transfers VALUES ($1, 99, 'x', 'payment', 'USD', $2, $3, $4, $5, 'x', null, now())",
      [id, from, to, amount, after],
    );
  await expect(running.sql('UPDATE ledger_transfers SET amount = 6')).rejects.toThrow('append-only');
  await expect(running.sql('DELETE FROM ledger_transfers')).rejects.toThrow('append-only');
  await expect(insert('available', 'bank', 6, -1)).rejects.toThrow('only_reversals_overdraw');
  await expect(insert('available', 'bank', 6, 0)).rejects.toThrow('does not follow from the balance');
  await expect(insert('held', 'bank', 1, null)).rejects.toThrow('balances_held_check');
  await expect(insert('bank', 'available', -1, 4)).rejects.toThrow('amount_check');
});

test('the audit finds a balance, a hold and custody that were tampered with', async () => {
  const { id } = await running.probe.merchant({ funds: '100' });
  await running.sql('UPDATE balances SET held = 1 WHERE merchant_id = $1', [id]);
  await running.sql('UPDATE sandbox_transfers SET amount = amount - 1');
  const { balanced, problems } = await running.probe.operator.operator.audit();
  expect(balanced).toBe(false);
  expect(problems.filter(({ merchant_id }) => merchant_id === id).map(({ check }) => check)).toEqual([
    'balance',
    'held',
  ]);
  expect(problems.find(({ check }) => check === 'custody').message).toMatch(
    /USDT.ETH is 99999999 on the chain.*100000000 in the ledger/,
  );
});
