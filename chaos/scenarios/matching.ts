import assert from 'node:assert/strict';
import { USDT } from '@tillgate/conformance';
import { decimal, ONE } from '../model.ts';
import { ended, type Scenario, unlessRefused } from '../scenario.ts';

const ENDINGS = [['markPaid', 'confirm'], ['confirm'], ['markPaid'], ['cancel'], []] as const;

/** Two payments race for an offer that covers one. It is all or nothing, at a size of its own, so it matches no other. */
export const matchedPayment: Scenario = async ({ random, shop, other, serial }) => {
  const amount = ONE + (BigInt(serial()) * ONE) / 100n;
  const market = { ...USDT, fiat_currency: 'THB' };
  const pay_to = { type: 'promptpay', id: '0812345678' } as const;
  const size = { amount: decimal(amount), min_fill: decimal(amount) };
  const offer = await other.client.offers.create({ ...market, ...size, rate: '35', pay_to });
  const wanted = { ...market, fiat_amount: decimal(amount * 35n), max_rate: '35', window_seconds: 0 };
  const match = () => unlessRefused(shop.client.matchedPayments.create(wanted), 'INSUFFICIENT_LIQUIDITY');
  const payments = (await Promise.all([match(), match()])).filter((each) => each !== undefined);
  assert.ok(payments.length > 0, `Nothing matched ${offer.id}`);

  // The clock may expire a payment first, and then a step is refused.
  const told = new Map<string, string>();
  for (const { id } of payments) {
    for (const step of random.pick(ENDINGS)) {
      const { client } = step === 'confirm' ? other : shop;
      const moved = await unlessRefused(client.matchedPayments[step](id), 'CONFLICT');
      if (moved) told.set(id, moved.status);
    }
  }
  const isCancelled = random.chance(0.5) && (await unlessRefused(other.client.offers.cancel(offer.id), 'CONFLICT'));

  return async (model) => {
    const statuses: string[] = [];
    for (const { id } of payments) {
      const { status } = await ended(() => shop.client.matchedPayments.get(id), 'matched');
      assert.equal(status, told.get(id) ?? 'expired', `${id} is ${status}, which is not what its client was told`);
      for (const side of [shop, other])
        model.acknowledge(side, id, 'matched_payment.created', `matched_payment.${status}`);
      statuses.push(status);
    }
    model.acknowledge(other, offer.id, 'offer.created');
    if (statuses.includes('completed')) {
      model.book(other, USDT, -amount);
      model.book(shop, USDT, amount);
    } else if (statuses.includes('paid') || !isCancelled) model.book(other, USDT, -amount, amount);
  };
};
