import assert from 'node:assert/strict';
import type { Merchant, Probe } from '../probe.ts';
import type { Suite } from '../suite.ts';
import {
  announce,
  type BankEntry,
  bankAccount,
  DOLLARS,
  entriesIn,
  passDays,
  pay,
  returnFile,
} from './payment-steps.ts';

/** Cuts a file, and finds these payments or refunds in it. */
async function exported(probe: Probe, ...sources: { id: string }[]): Promise<BankEntry[]> {
  const entries = entriesIn((await probe.operator.operator.ach.files.create()).content);
  return sources.map(({ id }) => entries.get(id.slice(-15)) ?? assert.fail(`${id} is not in the file`));
}

async function imported(probe: Probe, file: string, dry_run = false): Promise<string[]> {
  const results = await probe.operator.operator.ach.returns.import(Buffer.from(file), { query: { dry_run } });
  return results.map(({ outcome }) => outcome);
}

async function lateFlag(probe: Probe, merchant: Merchant): Promise<{ id: string }> {
  const payment_id = (await pay(merchant, bankAccount())).id;
  await passDays(probe, 66);
  const { status } = await merchant.client.sandbox.returnAch({ payment_id, ach_return_code: 'R10' });
  const [flag] = (await probe.operator.operator.ach.flags.list({ outcome: 'late', limit: 1 })).data;
  assert.deepEqual([status, flag?.payment_id], ['succeeded', payment_id]);
  return { id: String(flag?.id) };
}

async function barredPayment(_: Probe, merchant: Merchant): Promise<{ id: string }> {
  const { id } = await pay(merchant, bankAccount());
  await merchant.client.sandbox.returnAch({ payment_id: id, ach_return_code: 'R16' });
  return { id };
}

export const ach: Suite = {
  samples: {
    async getAchFile(probe, merchant) {
      await pay(merchant, bankAccount());
      return { id: String((await probe.operator.operator.ach.files.create()).id) };
    },
    importAchReturns: () => ({ bytes: Buffer.from(returnFile([{ trace: '0'.repeat(15), cents: 1, code: 'R03' }])) }),
    bookAchFlag: lateFlag,
    cancelAchDebits: (_, merchant) => pay(merchant, bankAccount()).then(() => ({ id: merchant.id })),
    unbarAchAccount: barredPayment,
  },
  scenarios: [
    {
      name: 'an entry is in one file however many exports race, and the file can be fetched again',
      async run(probe) {
        const { files } = probe.operator.operator.ach;
        const { id } = await pay(await probe.merchant(), bankAccount());
        const cut = await Promise.all([files.create(), files.create(), files.create()]);
        const [file, ...others] = cut.filter(({ content }) => entriesIn(content).has(id.slice(-15)));
        assert.deepEqual(others, []);
        assert.equal((await files.get(String(file?.id))).content, file?.content);
        assert.equal((await files.create()).id, null);
      },
    },
    {
      name: 'an import says what became of each entry, books once, and books nothing from a dry run or a cut file',
      async run(probe) {
        const merchant = await probe.merchant();
        const debits = [await pay(merchant, bankAccount()), await pay(merchant, bankAccount(), 700)];
        const [first, second] = (await exported(probe, ...debits)) as [BankEntry, BankEntry];
        const file = returnFile([
          { ...first, code: 'R01' },
          { ...first, code: 'R01' },
          { ...second, cents: 701, code: 'R01' },
          { ...second, cents: 0, code: 'C01' },
          { trace: '000000000000007', cents: 5, code: 'R03' },
        ]);
        const rest = ['seen_before', 'amount_differs', 'notice_of_change', 'unknown_trace'];
        const { body } = await probe.refused('VALIDATION_ERROR', imported(probe, file.slice(0, 95 * 6)));
        assert.match(JSON.stringify(body), /line 6/);
        assert.deepEqual(await imported(probe, file, true), ['booked', ...rest]);
        assert.equal((await merchant.balance(DOLLARS)).pending, '57');
        const underOneKey = () =>
          probe.operator.operator.ach.returns.import(Buffer.from(file), { idempotencyKey: merchant.id });
        const results = await underOneKey();
        assert.deepEqual(
          results.map(({ outcome }) => outcome),
          ['booked', ...rest],
        );
        assert.deepEqual(await underOneKey(), results);
        assert.deepEqual(await imported(probe, file), ['seen_before', ...rest]);
        assert.deepEqual(await merchant.balance(DOLLARS), { available: '0', held: '0', pending: '7' });
        const { data } = await probe.operator.operator.ach.flags.list({ limit: 10 });
        assert.equal(data.filter(({ payment_id }) => payment_id === debits[1]?.id).length, 2);
      },
    },
    {
      name: 'a debit that waits for a file fails once its account is barred, and never settles',
      async run(probe) {
        const merchant = await probe.merchant();
        const [entry] = (await exported(probe, await pay(merchant, bankAccount()))) as [BankEntry];
        const { id } = await pay(merchant, bankAccount());
        await imported(probe, returnFile([{ ...entry, code: 'R02' }]));
        assert.equal((await probe.operator.operator.ach.files.create()).id, null);
        await passDays(probe, 5);
        const { status, failure } = await merchant.client.payments.get(id);
        assert.deepEqual([status, failure?.code], ['failed', 'ach_account_closed']);
        assert.deepEqual(await merchant.balance(DOLLARS), { available: '0', held: '0', pending: '0' });
      },
    },
    {
      name: 'a debit can be cancelled until it is filed or settles, and then is never filed, settled or returned',
      async run(probe) {
        const merchant = await probe.merchant();
        const { cancel, get } = merchant.client.payments;
        const filed = await pay(merchant, bankAccount(), 700);
        await exported(probe, filed);
        await probe.refused('INVALID_STATE_TRANSITION', cancel(filed.id));
        const [{ id }, settled] = [await pay(merchant, bankAccount()), await pay(merchant, bankAccount(), 100)];
        assert.equal((await cancel(id)).status, 'cancelled');
        await probe.refused('INVALID_STATE_TRANSITION', cancel(id));
        await announce(probe, { state: 'returned', reference: id, returnCode: 'R01' });
        await passDays(probe, 5);
        await probe.refused('INVALID_STATE_TRANSITION', cancel(settled.id));
        const { content } = await probe.operator.operator.ach.files.create();
        assert.deepEqual([(await get(id)).status, entriesIn(content).has(id.slice(-15))], ['cancelled', false]);
        assert.deepEqual(await merchant.balance(DOLLARS), { available: '8', held: '0', pending: '0' });
      },
    },
    {
      name: "the operator cancels a banned merchant's unfiled debits, and no others",
      async run(probe) {
        const { ach, merchants } = probe.operator.operator;
        const [merchant, other] = [await probe.merchant(), await probe.merchant()];
        await exported(probe, await pay(merchant, bankAccount(), 700));
        await Promise.all([pay(merchant, bankAccount()), pay(merchant, bankAccount(), 1)]);
        const kept = await pay(other, bankAccount());
        await merchants.update(merchant.id, { status: 'banned' });
        const { debit_count, amount, has_more } = await ach.merchants.cancelDebits(merchant.id);
        assert.deepEqual([debit_count, amount, has_more], [2, 5001, false]);
        await merchants.update(merchant.id, { status: 'active' });
        await exported(probe, kept);
        assert.equal((await merchant.balance(DOLLARS)).pending, '7');
      },
    },
    {
      name: 'the operator unbars an account for one merchant, and another return bars it anew',
      async run(probe) {
        const { unbar } = probe.operator.operator.ach.payments;
        const [merchant, other] = [await probe.merchant(), await probe.merchant()];
        const { id } = await barredPayment(probe, merchant);
        await barredPayment(probe, other);
        assert.deepEqual(await unbar(id), { merchant_id: merchant.id, ach_return_code: 'R16' });
        await probe.refused('CONFLICT', unbar(id));
        await probe.refused('ACH_ACCOUNT_FROZEN', pay(other, bankAccount()));
        await barredPayment(probe, merchant);
        await probe.refused('ACH_ACCOUNT_FROZEN', pay(merchant, bankAccount()));
      },
    },
    {
      name: 'a refund credit that the bank returns gives the merchant its money back',
      async run(probe) {
        const merchant = await probe.merchant();
        const { id } = await pay(merchant, bankAccount());
        await passDays(probe, 5);
        const [credit] = (await exported(probe, await merchant.client.payments.refunds.create(id, {}))) as [BankEntry];
        const file = returnFile([{ ...credit, code: 'R03' }]);
        assert.deepEqual([await imported(probe, file), await imported(probe, file)], [['booked'], ['seen_before']]);
        const { status, amount_refunded } = await merchant.client.payments.get(id);
        assert.deepEqual(
          [status, amount_refunded, (await merchant.balance(DOLLARS)).available],
          ['succeeded', 0, '50'],
        );
      },
    },
    {
      name: 'a return after 60 days moves no money until the operator accepts it',
      async run(probe) {
        const merchant = await probe.merchant();
        const { id } = await lateFlag(probe, merchant);
        assert.equal((await merchant.balance(DOLLARS)).available, '50');
        await probe.operator.operator.ach.flags.book(id);
        await probe.refused('CONFLICT', probe.operator.operator.ach.flags.book(id));
        assert.equal((await merchant.balance(DOLLARS)).available, '0');
      },
    },
  ],
};
