import assert from 'node:assert/strict';
import { TRON_ALICE, TRX } from '@tillgate/conformance';
import { ended, type Scenario } from '../scenario.ts';

/** The sandbox's tariffs for up to a day. A sun is a millionth of a TRX. */
const SUN_FOR_A_UNIT: Record<string, bigint> = { sandbox_retail: 60n, sandbox_bulk: 45n };

export const energyOrder: Scenario = async ({ random, shop }) => {
  const { orders } = shop.client;
  const amount = random.between(50_000, 100_000);
  const { id } = await orders.create({ amount, target_address: TRON_ALICE, duration_seconds: 3600 });
  return async (model) => {
    const { status, provider } = await ended(() => orders.get(id), 'pending');
    model.acknowledge(shop, id, 'order.created', `order.${status}`);
    if (status === 'failed') return;
    const price = SUN_FOR_A_UNIT[provider];
    assert.ok(price, `${id} was filled by ${provider}`);
    model.book(shop, TRX, -price * BigInt(amount));
    model.bought.energySun += price * BigInt(amount);
  };
};
