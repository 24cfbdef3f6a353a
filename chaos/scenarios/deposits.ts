import assert from 'node:assert/strict';
import { TRX, USDT } from '@tillgate/conformance';
import { decimal } from '../model.ts';
import { type Scenario, uniqueAmount, unlessRefused } from '../scenario.ts';

/** Only ETH is reorganised, so a deposit on TRON must stay. */
export const deposit: Scenario = async (context) => {
  const { random, shop } = context;
  const pair = random.pick([USDT, USDT, TRX]);
  const { id, address } = await shop.client.depositAddresses.create(pair);
  const amount = uniqueAmount(context, random.between(1, 100));
  const sent = { ...pair, address, amount: decimal(amount), confirmed: random.chance(0.6) };
  // A reorganisation can take it away before the gateway has seen it.
  await unlessRefused(shop.client.sandbox.deposit(sent), 'NOT_FOUND');
  return (model) => {
    model.acknowledge(shop, id);
    const kept = model.receive(shop, pair, address, [amount]);
    if (pair === TRX) assert.equal(kept, amount, `The deposit to ${address} is not on the chain`);
  };
};
