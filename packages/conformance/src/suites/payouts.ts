import assert from 'node:assert/strict';
import { ALICE, type Probe, TRON_ALICE, USDT, until } from '../probe.ts';
import type { Suite } from '../suite.ts';

const to = (...amounts: string[]) => ({
  ...USDT,
  recipients: amounts.map((amount) => ({ to_address: ALICE, amount })),
});

/** Runs `work` with one of the operator's switches on. */
export async function whilePaused(
  { operator }: Probe,
  name: 'payouts_paused' | 'refunds_paused',
  work: () => Promise<unknown>,
): Promise<void> {
  await operator.operator.switches.update({ [name]: true });
  await work().finally(() => operator.operator.switches.update({ [name]: false }));
}

export const payouts: Suite = {
  samples: { getPayout: async (_, { client }) => ({ id: (await client.payouts.create(to('5'))).id }) },
  scenarios: [
    {
      name: 'a payout pays each recipient by a withdrawal, and keeps their order',
      async run(probe) {
        const { client, balance } = await probe.merchant({ funds: '100' });
        const made = await client.payouts.create({ ...to('30', '10', '20.25'), order_id: 'wages' });
        assert.deepEqual([made.status, made.amount, made.fee], ['pending', '60.25', '1.5']);
        const done = await until(
          async () => (await client.payouts.list({ status: 'confirmed' })).data[0],
          'the payout',
        );
        assert.deepEqual(
          done.recipients.map(({ amount, status }) => `${amount} ${status}`),
          ['30 confirmed', '10 confirmed', '20.25 confirmed'],
        );
        assert.equal((await client.withdrawals.get(String(done.recipients[1]?.withdrawal_id))).source_id, made.id);
        assert.deepEqual(await balance(), { available: '38.25', held: '0', pending: '0' });
        assert.deepEqual((await client.payouts.list({ order_id: 'wages' })).data, [done]);
        await probe.refused('DUPLICATE_ORDER_ID', client.payouts.create({ ...to('5'), order_id: 'wages' }));
      },
    },
    {
      name: 'a refused payout holds nothing, and names the recipient at fault',
      async run(probe) {
        const { id, client, balance } = await probe.merchant({ funds: '100' });
        const { create } = client.payouts;
        const good = { to_address: ALICE, amount: '10' };
        for (const [cause, fault] of [
          ['INVALID_DESTINATION', { to_address: TRON_ALICE }],
          ['BELOW_MINIMUM', { amount: '0.5' }],
          ['MEMO_NOT_ALLOWED', { memo: 'hello' }],
          ['INSUFFICIENT_BALANCE', { amount: '89.000001' }],
        ] as const) {
          const { body } = await probe.refused(
            cause,
            create({ ...USDT, recipients: [good, { ...good, ...fault }, good] }),
          );
          if (probe.profile === 'standard') assert.equal(body.error.details.recipient_index, 1);
        }
        await probe.refused('ASSET_NOT_FOUND', create({ ...to('5'), currency: 'DOGE' }));
        await probe.operator.sandbox.setFault({ fault: 'no_hot_wallet' });
        await probe.refused('NO_HOT_WALLET', create(to('5')));
        await whilePaused(probe, 'payouts_paused', () => probe.refused('PAYOUTS_DISABLED', create(to('5'))));
        await probe.operator.operator.merchants.update(id, { daily_caps: [{ ...USDT, amount: '15' }] });
        await probe.refused('DAILY_CAP_EXCEEDED', create(to('10', '10')));
        assert.deepEqual(await balance(), { available: '100', held: '0', pending: '0' });
        assert.deepEqual((await client.payouts.list()).data, []);
      },
    },
    {
      name: 'a payout waits for approval by its total, and is rejected whole',
      async run(probe) {
        const { id, client, balance } = await probe.merchant({ funds: '100' });
        await probe.operator.operator.merchants.update(id, { approval_thresholds: [{ ...USDT, amount: '15' }] });
        const made = await client.payouts.create(to('10', '10'));
        assert.deepEqual([made.status, (await balance()).held], ['pending_approval', '21']);
        await probe.operator.operator.withdrawals.reject(String(made.recipients[1]?.withdrawal_id));
        assert.deepEqual([(await client.payouts.get(made.id)).status, (await balance()).available], ['failed', '100']);
      },
    },
  ],
};
