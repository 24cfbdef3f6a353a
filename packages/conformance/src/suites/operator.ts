import assert from 'node:assert/strict';
import { ALICE, USDT } from '../probe.ts';
import type { Sample, Suite } from '../suite.ts';

const ownMerchant: Sample = (_, { id }) => ({ id });
const TEN = { ...USDT, to_address: ALICE, amount: '10' };

export const operator: Suite = {
  samples: { getMerchant: ownMerchant, updateMerchant: ownMerchant },
  pinned: { updateSwitches: { payouts_paused: false, refunds_paused: false, maintenance: false } },
  scenarios: [
    {
      name: "a merchant's status holds for the very next request",
      async run(probe) {
        const { id, client } = await probe.merchant();
        const causes = {
          suspended: 'MERCHANT_SUSPENDED',
          banned: 'MERCHANT_BANNED',
          disabled: 'MERCHANT_DISABLED',
        } as const;
        for (const status of ['suspended', 'banned', 'disabled'] as const) {
          await probe.operator.operator.merchants.update(id, { status });
          await probe.refused(causes[status], client.balances.list());
          await probe.refused(
            causes[status],
            client.sandbox.deposit({ currency: 'NONE', network: 'ETH', amount: '1' }),
          );
          await probe.operator.operator.merchants.update(id, { status: 'active' });
          await client.balances.list();
        }
      },
    },
    {
      name: 'a switch stops new work, but not a replay of either kind',
      async run(probe) {
        const { client } = await probe.merchant({ funds: '100' });
        const body = { ...TEN, client_reference: 'r' };
        const { id } = await client.withdrawals.create(body, { idempotencyKey: 'k' });
        for (const [name, cause] of [
          ['payouts_paused', 'PAYOUTS_DISABLED'],
          ['maintenance', 'MAINTENANCE'],
        ] as const) {
          try {
            await probe.operator.operator.switches.update({ [name]: true });
            await probe.refused(cause, client.withdrawals.create(TEN));
            assert.equal((await client.withdrawals.create(body, { idempotencyKey: 'k' })).id, id);
            assert.equal((await client.withdrawals.create(body)).id, id);
          } finally {
            await probe.operator.operator.switches.update({ [name]: false });
          }
        }
      },
    },
    {
      name: "a merchant's settings read back as they were given, and each change is recorded",
      async run(probe) {
        const { merchants, actions } = probe.operator.operator;
        const { id } = await merchants.create({ name: '<b>ร้าน "A"</b>', country: 'th' });
        const changes = {
          fee_bps: 150,
          daily_caps: [{ ...USDT, amount: '12.5' }],
          pay_in_assets: [USDT],
          kyc_threshold: 5000,
          rate_limit_per_min: 600,
        };
        await merchants.update(id, changes);
        await probe.refused(
          'ASSET_NOT_FOUND',
          merchants.update(id, { fee_bps: 1, daily_caps: [{ currency: 'USDC', network: 'TRON', amount: '1' }] }),
        );
        const stored = await merchants.get(id);
        assert.deepEqual(stored, { ...stored, ...changes, name: '<b>ร้าน "A"</b>', country: 'TH' });
        const [action] = (await actions.list({ limit: 1 })).data;
        assert.deepEqual([action?.operation, action?.target_id, action?.parameters], ['updateMerchant', id, changes]);
        const cleared = { country: null, pay_in_assets: null, kyc_threshold: null, rate_limit_per_min: null };
        assert.deepEqual(await merchants.update(id, cleared), { ...stored, ...cleared });
      },
    },
  ],
};
