// Orders and rentals through the real adapters, against stand-ins.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TRON_ALICE, TRX, until } from '@tillgate/conformance';
import { catFee, tronSave } from '@tillgate/rails/energy';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { newDatabase, SECRETS, testGateway, useGateway } from '../../../../test/support/gateway.ts';
import { scratchFolder, tillgate } from '../../../../test/support/process.ts';
import { startCatFee, startTronSave } from '../../../rails/test/energy-stand-ins.ts';

const ORDER = { amount: 100_000, target_address: TRON_ALICE, duration_seconds: 3600 };
const ended = (client, { id }) =>
  until(async () => {
    const order = await client.orders.get(id);
    return order.status !== 'pending' && order;
  }, 'the order to end');
const costsOf = async ({ sql }, merchantId) =>
  (
    await sql("SELECT coalesce(sum(amount), 0)::int FROM ledger_entries WHERE account = 'costs' AND merchant_id = $1", [
      merchantId,
    ])
  )[0].coalesce;

// TronSave asks 40 sun and CatFee 50, so the order costs 4 TRX or 5.
let cheap;
let dear;
beforeEach(async () => {
  [cheap, dear] = [await startTronSave(40), await startCatFee(50)];
});

describe("a merchant's order", () => {
  const shared = useGateway();
  let merchant;
  let client;
  beforeEach(async () => {
    shared.gateway.features.energy.service.providers.splice(0, 2, catFee(dear), tronSave(cheap));
    merchant = await shared.probe.merchant({ pair: TRX, funds: '100' });
    client = merchant.client;
  });
  const buy = async (more = {}, options = {}) =>
    ended(client, await client.orders.create({ ...ORDER, ...more }, options));
  const buyInBackground = async () => {
    const reply = buy();
    await until(() => cheap.purchases > 0, 'the purchase');
    return { reply };
  };
  async function expectLeft(available) {
    expect(await merchant.balance()).toEqual({ available, held: '0', pending: '0' });
    await shared.probe.balanced();
  }

  test('goes to the next provider after a definite refusal, unless that one is over the limit', async () => {
    cheap.isBroke = true;
    await shared.probe.refused('PROVIDER_UNAVAILABLE', buy({ max_price_sun: 49 }));
    expect(dear.purchases).toBe(0);
    expect(await buy({ max_price_sun: 50 })).toMatchObject({
      status: 'filled',
      provider: 'catfee',
      cost: '5',
      price_sun: 50,
    });
    await expectLeft('95');
  });

  test('does not go to a dearer provider past the daily cap, which it then frees', async () => {
    await shared.probe.operator.operator.merchants.update(merchant.id, { daily_caps: [{ ...TRX, amount: '4' }] });
    cheap.isBroke = true;
    await shared.probe.refused('PROVIDER_UNAVAILABLE', buy());
    cheap.isBroke = false;
    expect([(await buy()).cost, dear.purchases]).toEqual(['4', 0]);
    await expectLeft('96');
  });

  test('that all refuse gives its hold back once, and leaves its key for a retry', async () => {
    cheap.isBroke = dear.isBroke = true;
    await shared.probe.refused('PROVIDER_UNAVAILABLE', buy({}, { idempotencyKey: 'k' }));
    const { data } = await client.transactions.list({ order: 'asc' });
    expect(data.map(({ amount }) => amount)).toEqual(['100', '-4', '-1', '5']);
    expect((await client.orders.list()).data).toMatchObject([
      { status: 'failed', cost: '0', failure: { code: 'refused' } },
    ]);
    cheap.isBroke = false;
    const { id } = await buy({}, { idempotencyKey: 'k' });
    cheap.isRateLimited = dear.isRateLimited = true;
    expect((await buy({}, { idempotencyKey: 'k' })).id).toBe(id);
    await expectLeft('96');
  });

  test('whose reply is lost is looked up, and equal orders each find their own', async () => {
    cheap.mishaps.push('lost reply', 'bad gateway', null, 'lost reply');
    const orders = await Promise.all([buy(), buy(), buy(), buy()]);
    expect(orders.map(({ tx_hash }) => tx_hash).sort()).toEqual(
      cheap.orders.map(({ delegates }) => delegates[0].txid).sort(),
    );
    expect([cheap.purchases, dear.purchases]).toEqual([4, 0]);
    await expectLeft('84');
  });

  test('that never arrived stays held, then fails, and is not bought elsewhere', async () => {
    cheap.mishaps.push('lost request');
    const { reply } = await buyInBackground();
    const ofMerchant = (statement) => shared.sql(`${statement} merchant_id = $1`, [merchant.id]);
    await until(async () => (await ofMerchant('SELECT 1 FROM energy_orders WHERE calls > 2 AND')).length, 'a look-up');
    expect((await merchant.balance()).held).toBe('4');
    await shared.probe.balanced();
    await ofMerchant("UPDATE energy_orders SET sent_at = sent_at - interval '3 minutes' WHERE");
    expect(await reply).toMatchObject({ status: 'failed', failure: { code: 'not_placed' } });
    expect([cheap.purchases, dear.purchases]).toEqual([1, 0]);
    await expectLeft('100');
  });

  test('that the operator ends with the command is not charged again when its provider answers', async () => {
    cheap.holdsDelivery = true;
    const { reply } = await buyInBackground();
    const [{ id }] = (await client.orders.list()).data;
    const run = (...args) => tillgate(['orders', ...args], { ...SECRETS, TILLGATE_URL: shared.url });
    expect((await run('list')).stdout).toMatch(new RegExp(`${id} +${merchant.id} +tronsave +${cheap.orders[0].id}`));
    expect((await run('resolve', id, 'filled', '--delivered', '50000')).code).toBe(0);
    cheap.deliver(cheap.orders[0], 100_000);
    await shared.gateway.workers.catchUp('buy energy');
    expect(await reply).toMatchObject({ status: 'filled', amount_delivered: 50_000, cost: '2' });
    await expectLeft('98');
  });

  test('that is filled in part is charged for what was delivered', async () => {
    cheap.holdsDelivery = true;
    const { reply } = await buyInBackground();
    cheap.deliver(cheap.orders[0], 62_500);
    expect(await reply).toMatchObject({ status: 'filled', amount_delivered: 62_500, cost: '2.5', price_sun: 40 });
    expect(await costsOf(shared, merchant.id)).toBe(0);
    await expectLeft('97.5');
  });

  test('pays its quote when the provider takes more, and the ledger shows the loss', async () => {
    Object.assign(dear, { price: 30, charges: 35 });
    expect(await buy({ max_price_sun: 30 })).toMatchObject({ provider: 'catfee', price_sun: 30, cost: '3' });
    expect(await costsOf(shared, merchant.id)).toBe(-500_000);
    await expectLeft('97');
  });

  test('is served while the cheaper provider is silent, which is used again once it answers', async () => {
    cheap.isSilent = true;
    expect((await buy()).provider).toBe('catfee');
    cheap.isSilent = false;
    await until(async () => (await client.prices.list())[0].provider === 'tronsave', 'its quote');
  });
});

test("two instances sell a sandbox's order once, also when its buyer died after the sale", async () => {
  const databaseUrl = await newDatabase();
  const instances = await Promise.all([testGateway({ databaseUrl }), testGateway({ databaseUrl })]);
  for (const { stop } of instances) onTestFinished(stop);
  const [{ probe, sql }] = instances;
  const { key, client, balance } = await probe.merchant({ pair: TRX, funds: '45' });
  // The first instance learns nothing of its sales, as if it had been killed before each answer.
  for (const provider of instances[0].gateway.features.energy.service.providers) {
    const { buy } = provider;
    provider.buy = (...args) => buy(...args).then(() => Promise.reject(new Error('Killed')));
  }
  const attempts = Array.from({ length: 30 }, (_, index) =>
    instances[index % 2].probe.clientFor(key.secret).orders.create(ORDER, { idempotencyKey: `k${index % 15}` }),
  );
  const made = (await Promise.allSettled(attempts)).flatMap(({ value }) => value ?? []);
  expect(new Set(made.map(({ id }) => id)).size).toBe(10);
  for (const order of made) expect((await ended(client, order)).status).toBe('filled');
  expect(await sql('SELECT count(*)::int FROM sandbox_energy_sales')).toEqual([{ count: 10 }]);
  expect(await balance()).toEqual({ available: '0', held: '0', pending: '0' });
  await probe.balanced();
});

describe('a live gateway', () => {
  async function live(section) {
    const config = join(scratchFolder(), 'tillgate.yaml');
    writeFileSync(config, section);
    const environment = { TRONSAVE: cheap.apiKey, CATFEE: dear.apiKey, CATFEE_SECRET: dear.apiSecret };
    const running = await testGateway({ mode: 'live', config, environment });
    onTestFinished(running.stop);
    const rent = (id, more = {}) =>
      running.gateway.features.energy.service.rent({
        id,
        address: TRON_ALICE,
        energy: 65_000,
        maxCostSun: 6_500_000n,
        ...more,
      });
    return { ...running, rent };
  }
  const both = () => `energy:
    tronsave: { url: "${cheap.url}/", api_key: { env: TRONSAVE } }
    catfee: { url: "${dear.url}", api_key: { env: CATFEE }, api_secret: { env: CATFEE_SECRET } }`;

  test('rents once for a transfer, only below the cost of burning, and books it to the house', async () => {
    const running = await live(both());
    const { rent, probe } = running;
    expect(await rent('even', { maxCostSun: 2_600_000n })).toBe(false);
    expect(await Promise.all([rent('a'), rent('a'), rent('a')])).toEqual([true, true, true]);
    expect([await rent('a'), cheap.purchases, await costsOf(running, 'house')]).toEqual([true, 1, -2_600_000]);

    // Only CatFee is left, whose minimum of 65,000 costs 3.25 TRX however little is needed.
    cheap.isBroke = true;
    expect(await rent('small', { energy: 30_000, maxCostSun: 3_000_000n })).toBe(false);
    expect(await rent('padded', { energy: 40_000, maxCostSun: 4_000_000n })).toBe(true);
    dear.isBroke = true;
    expect(await rent('refused')).toBe(false);
    expect([dear.orders.map(({ quantity }) => quantity), await costsOf(running, 'house')]).toEqual([
      [65_000],
      -5_850_000,
    ]);
    await probe.balanced();
    await probe.controls.withoutDatabase(async () => expect(await rent('no database')).toBe(false));
    expect(running.logs.join()).not.toMatch(/tronsave-key|catfee-key|catfee-secret/);
  });

  test('gives up on a slow rental, and books it when it comes', async () => {
    const running = await live(both());
    cheap.holdsDelivery = true;
    const first = running.rent('slow');
    await until(() => cheap.orders.length, 'the purchase');
    await running.sql("UPDATE energy_orders SET send_by = now() - interval '1 second'");
    expect(await running.rent('slow')).toBe(false);
    cheap.deliver(cheap.orders[0], 13_000);
    expect([await first, await costsOf(running, 'house')]).toEqual([false, -520_000]);
  });

  test('without the TRON network quotes prices, and has no TRX to spend', async () => {
    const { probe } = await live(both());
    const { client } = await probe.merchant();
    expect((await client.prices.list()).map(({ provider }) => provider)).toEqual(['tronsave', 'catfee']);
    await probe.refused('INSUFFICIENT_BALANCE', client.orders.create(ORDER));
  });

  test('without providers has none available, and names a mistake in their section', async () => {
    const { probe, rent } = await live('');
    await probe.refused('PROVIDER_UNAVAILABLE', (await probe.merchant()).client.orders.create(ORDER));
    expect(await rent('a')).toBe(false);
    await expect(live('energy:\n  tronsave:\n    api_key: in-the-open')).rejects.toThrow(
      /line 3: energy.tronsave.api_key: give a secret/,
    );
  });
});
