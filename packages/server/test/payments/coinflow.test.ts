// What only CoinFlow does, against its stand-in.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bankAccount, card, ORDER, pay } from '../../../conformance/src/suites/payment-steps.ts';
import { createCoinflow } from '../../../rails/src/processor/index.ts';
import { KEYS, startCoinflow } from '../support/coinflow-stand-in.ts';
import { coinflowFixture, debit, money, statusOf, useFixture } from '../support/payment-fixtures.ts';

describe('CoinFlow alone', () => {
  const fixture = useFixture(coinflowFixture);

  test('its 423, 428 and 451 become ours, with its link, and leave no payment', async () => {
    const merchant = await fixture.probe.merchant();
    const create = () => merchant.client.payments.create({ ...ORDER, method: card() }, { idempotencyKey: 'k' });
    const verificationLink = 'https://coinflow.example/kyc';
    const answer = (status, body?) => fixture.coinflow.mishaps.push({ path: /^POST \/checkout/, status, body });
    answer(423);
    await fixture.probe.refused('CUSTOMER_BLOCKED', create());
    answer(428);
    expect((await fixture.probe.refused('REVERIFICATION_REQUIRED', create())).details.verification_url).toContain(
      '/verify/',
    );
    answer(451, { verificationLink });
    expect((await fixture.probe.refused('KYC_REQUIRED', create())).details).toEqual({ kyc_url: verificationLink });
    expect((await merchant.client.payments.list()).data).toEqual([]);
    expect((await create()).status).toBe('processing');
  });

  test('a session key serves a customer until it is refused, and each method goes to its own checkout', async () => {
    const merchant = await fixture.probe.merchant();
    const { requests, sessions } = fixture.coinflow;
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
    expect((await fixture.probe.refused('VALIDATION_ERROR', pay(merchant, bankAccount()))).body.message).toContain(
      'billing_address',
    );
  });

  test('webhooks in any order, and repeated, end in the same place', async () => {
    const types = ['ACH Initiated', 'ACH Batched', 'Settled', 'ACH Returned'];
    const orders = fc.sample(fc.shuffledSubarray([...types, ...types], { minLength: 8 }), { seed: 7, numRuns: 6 });
    const merchant = await fixture.probe.merchant();
    for (const order of orders) {
      fixture.lose('reply', 'charge');
      const payment = await pay(merchant, debit());
      for (const type of order) await fixture.send(type, fixture.chargeOf(payment));
      expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['returned', '0 0 0']);
    }
  });

  test('a forged event, one for another amount and one for a second charge book nothing', async () => {
    const merchant = await fixture.probe.merchant();
    const charge = fixture.chargeOf(await pay(merchant, card()));
    await fixture.probe.refused('INVALID_SIGNATURE', fixture.send('Settled', charge, 'another key'));
    await fixture.send('Settled', { ...charge, totals: { subtotal: { cents: 1 } } });
    await fixture.send('Settled', { ...charge, paymentId: 'second' });
    expect(
      (await fixture.send('Settled', { ...charge, paymentId: 'foreign', webhookInfo: {} })).body.data.matched,
    ).toBe(false);
    expect(await money(merchant)).toBe('0 0 50');
    expect(fixture.logs.filter((line) => line.includes('was not booked'))).toHaveLength(2);
    expect(fixture.logs.join()).not.toContain(KEYS.COINFLOW_API_KEY);
    for (const type of ['Card Payment Declined', 'Card Payment Authorized']) await fixture.send(type, charge);
    expect(await money(merchant)).toBe('0 0 0');
  });

  test('a lost charge is found beyond the first page, and a list that fails proves nothing', async () => {
    const merchant = await fixture.probe.merchant();
    const others = Array.from({ length: 150 }, (_, index) => ({
      paymentId: `other-${index}`,
      cardInfo: {},
      createdAt: new Date(),
    }));
    fixture.coinflow.payments.push(...others);
    fixture.coinflow.mishaps.push(
      { path: /^POST \/checkout/, status: 504 },
      { path: /^GET \/merchant\/payments$/, status: 500 },
    );
    const unsure = await pay(merchant, card());
    await fixture.check('2 hours');
    expect(await statusOf(merchant, unsure)).toBe('processing');
    fixture.lose('reply', 'charge');
    await pay(merchant, card());
    await fixture.check();
    expect(await money(merchant)).toBe('0 0 50');
  });

  test('the hosted page is the only way to pay once it is out, and its money is credited even after a cancel', async () => {
    const merchant = await fixture.probe.merchant();
    const payment = await pay(merchant);
    const page = await fixture.probe.send('GET', new URL(payment.checkout_url).pathname);
    expect(page.body).toContain(`href="https://coinflow.example/pay/${payment.id}`);
    const { webhookInfo, subtotal } = fixture.coinflow.requests.at(-1).body;
    await fixture.probe.refused(
      'INVALID_STATE_TRANSITION',
      merchant.client.payments.confirm(payment.id, { method: card() }),
    );
    await fixture.send('Card Payment Declined', { paymentId: 'first-try', webhookInfo, totals: { subtotal } });
    await merchant.client.payments.cancel(payment.id);
    await fixture.send('Settled', { paymentId: 'second-try', webhookInfo, totals: { subtotal } });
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
