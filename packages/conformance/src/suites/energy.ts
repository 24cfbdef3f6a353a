import assert from 'node:assert/strict';
import { ALICE, type Merchant, type Probe, TRON_ALICE, TRX, until } from '../probe.ts';
import type { Suite } from '../suite.ts';

const of = (amount: number) => ({ amount, target_address: TRON_ALICE, duration_seconds: 3600 });
const FUNDED = { pair: TRX, funds: '100' };

/** An order that the sandbox's provider never answers. Its request is still waiting for the fill. */
async function unanswered(probe: Probe, merchant: Merchant): Promise<{ id: string }> {
  merchant.client.orders.create(of(77_777), { maxRetries: 0 }).catch(() => undefined);
  const { id } = await until(async () => {
    const { data } = await probe.operator.operator.orders.list();
    return data.find(({ merchant_id }) => merchant_id === merchant.id);
  }, 'the order to be sent');
  return { id };
}

export const energy: Suite = {
  samples: {
    createEnergyOrder: async (probe) => ({ merchant: await probe.merchant(FUNDED) }),
    resolveEnergyOrder: async (probe) => unanswered(probe, await probe.merchant(FUNDED)),
    async getEnergyOrder(probe) {
      const merchant = await probe.merchant(FUNDED);
      return { merchant, id: (await merchant.client.orders.create(of(65_000))).id };
    },
  },
  scenarios: [
    {
      name: 'an energy order goes to the cheapest provider that sells so much, at its quote',
      async run(probe) {
        const { client, balance } = await probe.merchant(FUNDED);
        const prices = await client.prices.list({ amount: 65_000, duration_seconds: 3600 });
        assert.deepEqual(
          prices.map(({ price_sun, cost }) => [price_sun, cost]),
          [
            [45, '2.925'],
            [60, '3.9'],
          ],
        );
        await client.orders.create({ ...of(65_000), max_price_sun: 45 });
        await client.orders.create(of(50_000));
        await until(async () => (await client.orders.list({ status: 'pending' })).data.length === 0, 'the energy');
        const { data } = await client.orders.list({ order: 'asc' });
        assert.deepEqual(
          data.map((order) => [
            order.status,
            order.provider,
            order.amount_delivered,
            order.cost,
            order.tx_hash?.length,
          ]),
          [
            ['filled', prices[0]?.provider, 65_000, '2.925', 64],
            ['filled', prices[1]?.provider, 50_000, '3', 64],
          ],
        );
        assert.deepEqual(await balance(), { available: '94.075', held: '0', pending: '0' });
      },
    },
    {
      name: 'the operator ends an order whose outcome stays unknown, once, and only what was delivered is charged',
      async run(probe) {
        const merchant = await probe.merchant(FUNDED);
        const { resolve } = probe.operator.operator.orders;
        const lost = await unanswered(probe, merchant);
        await resolve(lost.id, { outcome: 'failed', reason: 'Not in the account' });
        const { failure } = await merchant.client.orders.get(lost.id);
        assert.deepEqual(failure, { code: 'not_delivered', message: 'Not in the account' });
        await probe.refused('CONFLICT', resolve(lost.id, { outcome: 'filled' }));

        const { id } = await unanswered(probe, merchant);
        await probe.refused('VALIDATION_ERROR', resolve(id, { outcome: 'filled', amount_delivered: 77_778 }));
        await probe.refused('VALIDATION_ERROR', resolve(id, { outcome: 'failed', amount_delivered: 1 }));
        assert.equal((await resolve(id, { outcome: 'filled', amount_delivered: 40_000 })).cost, '1.8');
        assert.deepEqual(await merchant.balance(), { available: '98.2', held: '0', pending: '0' });
      },
    },
    {
      name: 'each rule of an energy order has its own error, and holds nothing',
      async run(probe) {
        const { id, client, balance } = await probe.merchant(FUNDED);
        const { create } = client.orders;
        const { merchants, switches } = probe.operator.operator;
        await probe.refused('VALIDATION_ERROR', create(of(31_999)));
        await probe.refused('BELOW_MINIMUM_ORDER', create(of(49_999)));
        await probe.refused('BELOW_MINIMUM_ORDER', client.prices.list({ amount: 32_000 }));
        for (const target_address of [ALICE, TRON_ALICE.replace('HC', 'HD'), 'TR7NHqjeKQxGTCi8q8ZY4pL8otSzgjLj6t', 'T'])
          await probe.refused('INVALID_DESTINATION', create({ ...of(65_000), target_address }));
        await probe.refused('PRICE_EXCEEDED', create({ ...of(65_000), max_price_sun: 44.999 }));
        await probe.refused('INSUFFICIENT_BALANCE', create(of(3_000_000)));
        await probe.refused('PROVIDER_UNAVAILABLE', client.prices.list({ amount: 1_000_000_000 }));
        await probe.operator.sandbox.setFault({ fault: 'providers_down' });
        await probe.refused('PROVIDER_UNAVAILABLE', create(of(65_000)));
        await switches.update({ payouts_paused: true });
        await probe
          .refused('PAYOUTS_DISABLED', create(of(65_000)))
          .finally(() => switches.update({ payouts_paused: false }));
        await merchants.update(id, { daily_caps: [{ ...TRX, amount: '2.9' }] });
        await probe.refused('DAILY_CAP_EXCEEDED', create(of(65_000)));
        assert.deepEqual(
          [await balance(), (await client.orders.list()).data],
          [{ available: '100', held: '0', pending: '0' }, []],
        );
      },
    },
  ],
};
