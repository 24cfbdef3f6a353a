// A live gateway that has a bank and no processor.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '@tillgate/conformance';
import { describe, expect, test } from 'vitest';
import { SECRETS } from '../../../../test/support/gateway.ts';
import { scratchFolder, tillgate } from '../../../../test/support/process.ts';
import { bankAccount, card, entriesIn, pay, returnFile } from '../../../conformance/src/suites/payment-steps.ts';
import { liveFixture, money, useFixture } from '../support/payment-fixtures.ts';
import { everythingStored } from '../support/stored.ts';

const config = (routing) =>
  `ach: { bank_routing_number: ${routing}, bank_name: First Bank, company_name: Operator, company_id: "1987654321" }`;
const fixture = useFixture((folder) => liveFixture(folder, config('"026013673"')));

const cut = () => fixture.probe.operator.operator.ach.files.create();
const entryOf = async ({ id }) => entriesIn((await cut()).content).get(id.slice(-15));
const giveBack = async (entry, code) =>
  (await fixture.probe.operator.operator.ach.returns.import(Buffer.from(returnFile([{ ...entry, code }]))))[0].outcome;

test('a debit settles only after it was filed, and a refund is held until it is', async () => {
  const merchant = await fixture.probe.merchant();
  await fixture.probe.refused('VALIDATION_ERROR', pay(merchant, card()));
  const { id } = await pay(merchant, bankAccount());
  await fixture.check();
  expect(await money(merchant)).toBe('0 0 50');
  const { effective_date } = await cut();
  const { settles_at } = await merchant.client.payments.get(id);
  expect(Date.parse(settles_at) - Date.parse(effective_date)).toBeGreaterThan(3 * 86_400_000);
  await fixture.check();
  await merchant.client.payments.refunds.create(id, { amount: 2000 });
  await fixture.probe.operator.operator.switches.update({ refunds_paused: true });
  expect([await cut(), await money(merchant)]).toMatchObject([{ id: null, entries_waiting: 1 }, '30 20 0']);
  await fixture.probe.operator.operator.switches.update({ refunds_paused: false });
  expect([await cut(), await money(merchant)]).toMatchObject([{ credit_amount: 2000 }, '30 0 0']);
  await expect(fixture.sql('UPDATE ach_entries SET file_id = NULL, trace = NULL')).rejects.toThrow(/append-only/);
});

test('a return stops the refund and the debits of that account which still wait for a file', async () => {
  const merchant = await fixture.probe.merchant();
  const payment = await pay(merchant, bankAccount());
  const entry = await entryOf(payment);
  await fixture.check();
  await merchant.client.payments.refunds.create(payment.id, {});
  const next = await pay(merchant, bankAccount());
  expect((await Promise.all([1, 2, 3].map(() => giveBack(entry, 'R10')))).sort().join()).toBe(
    'booked,seen_before,seen_before',
  );
  expect([await cut(), await money(merchant)]).toMatchObject([{ id: null, entries_waiting: 0 }, '0 0 0']);
  expect((await merchant.client.payments.get(next.id)).failure.code).toBe('ach_unauthorized_debit');
});

test('a return in a file is booked on the 60th day, and flagged once after it', async () => {
  const merchant = await fixture.probe.merchant();
  for (const [age, outcome] of Object.entries({ '59 days 23:00': 'booked', '60 days 01:00': 'late' })) {
    const payment = await pay(merchant, bankAccount());
    const entry = await entryOf(payment);
    await fixture.check();
    await fixture.sql('UPDATE payments SET settles_at = now() - $2::interval WHERE id = $1', [payment.id, age]);
    expect(await giveBack(entry, 'R03')).toBe(outcome);
    await giveBack(entry, 'R03');
  }
  expect((await fixture.probe.operator.operator.ach.flags.list()).data).toMatchObject([{ outcome: 'late' }]);
  expect(await money(merchant)).toBe('50 0 0');
});

describe('sixty returns, in one commit with other work on the same debits,', () => {
  /** Half of the returns go into the commit before the other work, and half after it. */
  async function race(areSettled, otherWork) {
    const merchant = await fixture.probe.merchant();
    // This much stays, so that no refund is refused for lack of funds.
    await entryOf(await pay(merchant, bankAccount(), 1_000_000));
    await fixture.check();
    const debits = await Promise.all(Array.from({ length: 60 }, () => pay(merchant, bankAccount())));
    const entries = entriesIn((await cut()).content);
    if (areSettled) await fixture.check();

    // The writer is kept busy while work queues, so that the work shares one commit, in a known order.
    const { write, meters } = fixture.gateway;
    const releases = [];
    const occupy = () => write({ merchants: [] }, () => new Promise((resolve) => releases.push(resolve)));
    const queued = (count) => until(() => meters.queuedWrites >= count, `${count} writes`);
    const giveAllBack = (some) => some.map(({ id }) => giveBack(entries.get(id.slice(-15)), 'R01'));
    const replies = [occupy()];
    await until(() => releases[0], 'the writer');
    // An import commits its request first, and its returns in a second write. Those must wait too.
    replies.push(...giveAllBack(debits.slice(0, 30)));
    await queued(30);
    replies.push(write({ merchants: [] }, () => void replies.push(occupy())));
    releases[0]();
    await until(() => releases[1], 'the writer');
    await queued(30);
    replies.push(otherWork(merchant, debits));
    await queued(90).finally(releases[1]);
    replies.push(...giveAllBack(debits.slice(30)));
    await Promise.all(replies);

    const { data } = await merchant.client.payments.list({ limit: 60 });
    expect(data.map(({ status }) => status)).toEqual(Array(60).fill('returned'));
    expect([(await cut()).credit_amount, await money(merchant)]).toEqual([0, '10000 0 0']);
  }

  test('leave no refund that would pay the customer twice', () =>
    race(true, async ({ client }, debits) => {
      const refunds = debits.map(({ id }) => client.payments.refunds.create(id, {}).catch(({ code }) => code));
      const refused = (await Promise.all(refunds)).filter((reply) => typeof reply === 'string');
      expect(refused).toEqual(Array(30).fill('INVALID_STATE_TRANSITION'));
    }));

  test('leave no debit that the checker settles after its return', () => race(false, () => fixture.check()));
});

test('a debit that is cancelled during an export is filed or cancelled, never both', async () => {
  const merchant = await fixture.probe.merchant();
  const debits = await Promise.all(Array.from({ length: 30 }, () => pay(merchant, bankAccount(), 100)));
  const cancel = ({ id }) => merchant.client.payments.cancel(id).catch((error) => ({ status: error.code }));
  const early = await Promise.all(debits.slice(0, 2).map(cancel));
  const [before, file, after] = [debits.slice(2, 15).map(cancel), cut(), debits.slice(15, 28).map(cancel)];
  const filed = entriesIn((await file).content);
  const replies = [...early, ...(await Promise.all([...before, ...after, ...debits.slice(28).map(cancel)]))];
  expect(replies.map(({ status }) => status)).toEqual(
    debits.map(({ id }) => (filed.has(id.slice(-15)) ? 'INVALID_STATE_TRANSITION' : 'cancelled')),
  );
  await fixture.check();
  expect([(await cut()).id, await money(merchant)]).toEqual([null, `${filed.size} 0 0`]);
});

test("one merchant's large debits do not use up a file's total before another's small ones", async () => {
  const [large, small] = [await fixture.probe.merchant(), await fixture.probe.merchant()];
  await Promise.all(Array.from({ length: 101 }, () => pay(large, bankAccount(), 9_999_999_999)));
  await Promise.all(Array.from({ length: 120 }, () => pay(small, bankAccount(), 100)));
  expect(await cut()).toMatchObject({ entry_count: 99 + 120, entries_waiting: 2 });
  expect(await cut()).toMatchObject({ debit_amount: 2 * 9_999_999_999, entries_waiting: 0 });
  await fixture.check();
});

test('an account number is in no table and no log', async () => {
  await pay(await fixture.probe.merchant(), bankAccount('0088776655443'));
  expect((await cut()).content).toContain('0088776655443');
  const everything = await everythingStored(fixture);
  expect([everything.includes('5443'), everything.includes('88776655443')]).toEqual([true, false]);
});

test('a routing number that YAML would read as a number is refused at start', async () => {
  await expect(liveFixture(scratchFolder(), config('026013673'))).rejects.toThrow(/bank_routing_number: .*in quotes/);
});

test('the operator exports, imports, blocks and settles from the command line', async () => {
  const run = (...args) => tillgate(args, { ...SECRETS, TILLGATE_URL: fixture.url });
  const [sent, received] = ['sent.ach', 'received.ach'].map((name) => join(scratchFolder(), name));
  const merchant = await fixture.probe.merchant();
  const [{ id }] = [await pay(merchant, bankAccount()), await pay(merchant, bankAccount())];
  await run('ach', 'export', '-o', sent);
  expect(statSync(sent).mode & 0o777).toBe(0o600);
  expect(await run('ach', 'export', '-o', sent)).toMatchObject({ code: 2, stderr: expect.stringContaining('exists') });

  expect((await run('ach', 'import', sent)).stderr).toContain('a file that goes to the bank');
  const entry = entriesIn(readFileSync(sent, 'ascii')).get(id.slice(-15));
  writeFileSync(received, `\ufeff${returnFile([{ ...entry, code: 'R01' }]).replaceAll('\n', '\r\n')}`, 'utf16le');
  expect((await run('ach', 'import', received, '--dry-run')).stdout).toContain('1 booked. This was a dry run');
  expect((await run('ach', 'import', received)).stdout).toMatch(new RegExp(`${entry.trace} +R01 +5000 +${id} +booked`));

  await fixture.check();
  await run('settlements', 'create', merchant.id, '--cents', '1200', '--reference', 'wire-7');
  expect(await money(merchant)).toBe('38 0 0');
  await pay(merchant, bankAccount());
  expect((await run('ach', 'cancel-debits', merchant.id)).stdout).toMatch(/debit.count\W+1/i);
  await run('customers', 'block', 'JANE@example.com', '--merchant', merchant.id);
  await fixture.probe.refused('CUSTOMER_BLOCKED', pay(merchant, bankAccount()));
}, 120_000);

test("ten thousand earlier debits of one merchant do not keep another's out of the file", async () => {
  const [busy, quiet] = [await fixture.probe.merchant(), await fixture.probe.merchant()];
  const { id } = await pay(busy, bankAccount());
  // So many requests would take too long. These are older copies of one debit, which claim no money in the ledger.
  const copies = Array.from({ length: 10_000 }, (_, index) => `pay_${String(index).padStart(24, '0')}`);
  await fixture.sql(
    `WITH copies AS (
       INSERT INTO payments SELECT (json_populate_record(p, json_build_object(
         'id', copy.id, 'sealed_account', sealed, 'sequence', null, 'funds', 'none', 'reference', copy.id))).*
       FROM payments p, unnest($2::text[], $3::text[]) copy (id, sealed) WHERE p.id = $1 RETURNING *)
     INSERT INTO ach_entries SELECT id, merchant_id, id, amount FROM copies`,
    [id, copies, copies.map((copy) => fixture.gateway.vault.seal('000123456789', copy))],
  );
  const debit = await pay(quiet, bankAccount());
  const { content, entry_count, entries_waiting } = await cut();
  expect([entriesIn(content).has(debit.id.slice(-15)), entry_count, entries_waiting]).toEqual([true, 10_000, 2]);
});
