import { describe, expect, test } from 'vitest';
import { catFee, sandboxEnergyProviders, tronSave } from '../src/energy/index.ts';
import { startCatFee, startTronSave } from './energy-stand-ins.ts';

const WANTED = { amount: 70_000, durationSeconds: 3600, receiver: 'TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC' };
const { signal } = new AbortController();
const traceOf = (more = {}) => ({ reference: null, sentAt: new Date(), isTaken: async () => false, ...more });

async function ready(provider, standIn) {
  return { provider, standIn, purchase: { ...WANTED, ...(await provider.quote(WANTED, signal)), id: 'ord_1' } };
}
const overHttp = (start, adapter) => async () => {
  const standIn = await start();
  return { ...(await ready(adapter(standIn), standIn)), adapter };
};
const sandbox = (index) => () => {
  const orders = [];
  const sell = async (sale) =>
    orders.find(({ reference }) => reference === sale.reference) ?? orders[orders.push(sale) - 1];
  return ready(sandboxEnergyProviders({ sell })[index], { orders });
};
const REAL = { TronSave: overHttp(startTronSave, tronSave), CatFee: overHttp(startCatFee, catFee) };

describe.each(Object.entries({ ...REAL, 'the first sandbox provider': sandbox(0), 'the second': sandbox(1) }))(
  '%s',
  (_, open) => {
    test('quotes from its minimum up', async () => {
      const { provider } = await open();
      expect(await provider.quote({ ...WANTED, amount: provider.minimum - 1 }, signal)).toBeUndefined();
      const { costSun } = await provider.quote({ ...WANTED, amount: provider.minimum }, signal);
      expect(costSun).toBeGreaterThan(10 * provider.minimum);
    });

    test('fills a purchase at its quote, and no look-up buys it again', async () => {
      const { provider, standIn, purchase } = await open();
      const { reference } = await provider.buy(purchase, signal);
      const filled = await provider.lookUp(purchase, traceOf({ reference }), signal);
      const txHash = expect.stringMatching(/^[0-9a-f]{64}$/);
      expect(filled).toEqual({ state: 'filled', reference, delivered: 70_000, costSun: purchase.costSun, txHash });
      expect(await provider.lookUp(purchase, traceOf(), signal)).toEqual(filled);
      expect(standIn.orders).toHaveLength(1);
    });
  },
);

describe.each(Object.entries(REAL))('%s over HTTP', (_, open) => {
  test('a wrong key, an empty account, the rate limit and a closed port are refusals', async () => {
    const { provider, standIn, purchase, adapter } = await open();
    const refusal = (pattern) => ({ state: 'refused', reason: expect.stringMatching(pattern) });
    expect(await adapter({ ...standIn, apiKey: 'wrong' }).buy(purchase, signal)).toEqual(refusal(/401/));
    standIn.isBroke = true;
    expect(await provider.buy(purchase, signal)).toEqual(refusal(/balance/i));
    standIn.isRateLimited = true;
    expect(await provider.buy(purchase, signal)).toEqual(refusal(/429/));
    expect(standIn.orders).toEqual([]);
    const gone = await startTronSave();
    gone.close();
    expect(await adapter({ ...standIn, url: gone.url }).buy(purchase, signal)).toEqual(refusal(/ECONNREFUSED/));
  });

  test.each(['lost reply', 'bad gateway'])(
    'a %s is unknown, even if a look-up is declined, until it is found',
    async (mishap) => {
      const { provider, standIn, purchase } = await open();
      standIn.mishaps.push(mishap);
      await expect(provider.buy(purchase, signal)).rejects.toThrow();
      standIn.isRateLimited = true;
      await expect(provider.lookUp(purchase, traceOf(), signal)).rejects.toThrow(/429/);
      standIn.isRateLimited = false;
      expect(await provider.lookUp(purchase, traceOf(), signal)).toMatchObject({
        state: 'filled',
        reference: standIn.orders[0].id,
      });
      expect(standIn.orders).toHaveLength(1);
    },
  );

  test('an order is not filled before it is delegated', async () => {
    const { provider, standIn, purchase } = await open();
    standIn.holdsDelivery = true;
    const { reference } = await provider.buy(purchase, signal);
    expect(await provider.lookUp(purchase, traceOf({ reference }), signal)).toEqual({ state: 'placed', reference });
  });
});

test('TronSave is held to its quoted price and to its stock', async () => {
  const { provider, standIn, purchase } = await REAL.TronSave();
  standIn.stock = 69_999;
  expect(await provider.quote(WANTED, signal)).toBeUndefined();
  expect((await provider.buy(purchase, signal)).reason).toContain('CANNOT_FULFILLED');
  standIn.price++;
  expect((await provider.buy(purchase, signal)).reason).toContain('PRICE_EXCEED_MAX_PRICE_REQUIRED');
});

test("TronSave's history gives a lost order, and not an equal one that is old or spoken for", async () => {
  const { provider, standIn, purchase } = await REAL.TronSave();
  const terms = {
    resourceType: 'ENERGY',
    resourceAmount: 70_000,
    durationSec: 3600,
    receiver: WANTED.receiver,
    unitPrice: 40,
  };
  standIn.add(terms, Date.now() - 600_000);
  const taken = standIn.add(terms);
  const trace = traceOf({ isTaken: async (reference) => reference === taken.id });
  expect(await provider.lookUp(purchase, trace, signal)).toEqual({ state: 'absent' });
  const lost = standIn.add(terms);
  for (let more = 1; more <= 120; more++) standIn.add({ ...terms, resourceAmount: 70_000 + more });
  expect((await provider.lookUp(purchase, trace, signal)).reference).toBe(lost.id);
});

test('CatFee rents for an hour at most; its unknown error is unknown, and its failed delegation is a refusal', async () => {
  const { provider, standIn, purchase } = await REAL.CatFee();
  expect(await provider.quote({ ...WANTED, durationSeconds: 3601 }, signal)).toBeUndefined();
  await expect(catFee({ ...standIn, apiSecret: 'wrong' }).quote(WANTED, signal)).rejects.toThrow(/401/);
  Object.assign(standIn, { answersUnknown: true, holdsDelivery: true });
  await expect(provider.buy(purchase, signal)).rejects.toThrow(/9999/);
  standIn.orders[0].confirm_status = 'DELEGATION_CONFIRMED_FAIL';
  expect((await provider.lookUp(purchase, traceOf(), signal)).state).toBe('refused');
});
