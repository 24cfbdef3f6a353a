// What only CoinFlow does, against its stand-in.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bankAccount, card, ORDER, pay } from '../../conformance/src/suites/payment-steps.ts';
import { createCoinflow } from '../../rails/src/processor/index.ts';
import { KEYS, startCoinflow } from './coinflow-stand-in.ts';
import { coinflowWorld, debit, money, statusOf, useWorld } from './payment-worlds.ts';

describe('CoinFlow alone', () => {
  const world = useWorld(coinflowWorld);

  test('its 423, 428 and 451 become ours, with its link, and leave no payment', async () => {
    const merchant = await world.probe.merchant();
    const create = () => merchant.client.payments.create({ ...ORDER, method: card() }, { idempotencyKey: 'k' });
    const verificationLink = 'https://coinflow.example/kyc';
    const answer = (status, body?) => world.coinflow.mishaps.push({ path: /^POST \/checkout/, status, body });
    answer(423);
    await world.probe.refused('CUSTOMER_BLOCKED', create());
    answer(428);
    expect((await world.probe.refused('REVERIFICATION_REQUIRED', create())).details.verification_url).toContain(
      '/verify/',
    );
    answer(451, { verificationLink });
    expect((await world.probe.refused('KYC_REQUIRED', create())).details).toEqual({ kyc_url: verificationLink });
    expect((await merchant.client.payments.list()).data).toEqual([]);
    expect((await create()).status).toBe('processing');
  });

  test('a session key serves a customer until it is refused, and each method goes to its own checkout', async () => {
    const merchant = await world.probe.merchant();
    const { requests, sessions } = world.coinflow;
    requests.length = 0;
    await pay(merchant, card());
    await pay(merchant, { ...card(), new_card: { holder_name: 'Jane Q Doe', exp_month: 3, exp_year: 2030 } });
    sessions.clear();
    await pay(merchant, card());
    expect(requests.map(({ route }) => route.split('/')[2]).join(' ')).toBe(
      'session-key token card token session-key token',
    );
    expect(requests[2].body.card).toMatchObject({
      expMonth: '03',
      expYear: '30',
      firstName: 'Jane',
      lastName: 'Q Doe',
    });
    expect((await world.probe.refused('VALIDATION_ERROR', pay(merchant, bankAccount()))).body.message).toContain(
      'billing_address',
    );
  });

  test('webhooks in any order, and repeated, end in the same place', async () => {
    const types = ['ACH Initiated', 'ACH Batched', 'Settled', 'ACH Returned'];
    const orders = fc.sample(fc.shuffledSubarray([...types, ...types], { minLength: 8 }), { seed: 7, numRuns: 6 });
    const merchant = await world.probe.merchant();
    for (const order of orders) {
      world.lose('reply', 'charge');
      const payment = await pay(merchant, debit());
      for (const type of order) await world.send(type, world.chargeOf(payment));
      expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['returned', '0 0 0']);
    }
  });

  test('a forged event, one for another amount and one for a second charge book nothing', async () => {
    const merchant = await world.probe.merchant();
    const charge = world.chargeOf(await pay(merchant, card()));
    await world.probe.refused('INVALID_SIGNATURE', world.send('Settled', charge, 'another key'));
    await world.send('Settled', { ...charge, totals: { subtotal: { cents: 1 } } });
    await world.send('Settled', { ...charge, paymentId: 'second' });
    expect((await world.send('Settled', { ...charge, paymentId: 'foreign', webhookInfo: {} })).body.data.matched).toBe(
      false,
    );
    expect(await money(merchant)).toBe('0 0 50');
    expect(world.logs.filter((line) => line.includes('was not booked'))).toHaveLength(2);
    expect(world.logs.join()).not.toContain(KEYS.COINFLOW_API_KEY);
    for (const type of ['Card Payment Declined', 'Card Payment Authorized']) await world.send(type, charge);
    expect(await money(merchant)).toBe('0 0 0');
  });

  test('a lost charge is found beyond the first page, and a list that fails proves nothing', async () => {
    const merchant = await world.probe.merchant();
    const others = Array.from({ length: 150 }, (_, index) => ({
      paymentId: `other-${index}`,
      cardInfo: {},
      createdAt: new Date(),
    }));
    world.coinflow.payments.push(...others);
    world.coinflow.mishaps.push(
      { path: /^POST \/checkout/, status: 504 },
      { path: /^GET \/merchant\/payments$/, status: 500 },
    );
    const unsure = await pay(merchant, card());
    await world.check('2 hours');
    expect(await statusOf(merchant, unsure)).toBe('processing');
    world.lose('reply', 'charge');
    await pay(merchant, card());
    await world.check();
    expect(await money(merchant)).toBe('0 0 50');
  });

  test('the hosted page is the only way to pay once it is out, and its money is credited even after a cancel', async () => {
    const merchant = await world.probe.merchant();
    const payment = await pay(merchant);
    const page = await world.probe.send('GET', new URL(payment.checkout_url).pathname);
    expect(page.body).toContain(`href="https://coinflow.example/pay/${payment.id}`);
    const { webhookInfo, subtotal } = world.coinflow.requests.at(-1).body;
    await world.probe.refused(
      'INVALID_STATE_TRANSITION',
      merchant.client.payments.confirm(payment.id, { method: card() }),
    );
    await world.send('Card Payment Declined', { paymentId: 'first-try', webhookInfo, totals: { subtotal } });
    await merchant.client.payments.cancel(payment.id);
    await world.send('Settled', { paymentId: 'second-try', webhookInfo, totals: { subtotal } });
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['succeeded', '50 0 0']);
  });
});

test('the adapter sends nothing past its rate limit or after a 429, and a refused connection charges nobody', async () => {
  const coinflow = await startCoinflow();
  const settings = {
    url: coinflow.url,
    merchantId: 'shop',
    apiKey: KEYS.COINFLOW_API_KEY,
    timeoutMs: 30_000,
    warn() {},
  };
  async function states(requestsPerMin, count) {
    const adapter = createCoinflow({ ...settings, requestsPerMin });
    const charge = { reference: 'r', cents: 100, customer: { id: 'c', email: 'c@example.com' }, method: card() };
    const results = [];
    while (results.length < count) results.push((await adapter.charge(charge)).state);
    return `${results} after ${coinflow.requests.splice(0).length}`;
  }
  expect(await states(3, 3)).toBe('accepted,accepted,unavailable after 3');
  coinflow.mishaps.push({ path: /checkout/, status: 429, headers: { 'Retry-After': '60' } });
  expect(await states(100, 2)).toBe('unavailable,unavailable after 2');
  coinflow.stop();
  expect(await states(100, 1)).toBe('unavailable after 0');
});
