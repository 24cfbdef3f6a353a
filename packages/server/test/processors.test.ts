// One suite for both processors, through the gateway's own API; then what only CoinFlow does.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bankAccount, card, DOLLARS, ORDER, pay } from '../../conformance/src/suites/payment-steps.ts';
import { createCoinflow } from '../../rails/src/processor/index.ts';
import { KEYS, startCoinflow } from './coinflow-stand-in.ts';
import { coinflowWorld, sandboxWorld, useWorld } from './payment-worlds.ts';

const billing_address = { line1: '1 Main St', city: 'Ames', state: 'IA', postal_code: '50010' };
const debit = (number?) => ({ ...bankAccount(number), billing_address });
const statusOf = async ({ client }, { id }) => (await client.payments.get(id)).status;
const money = async (merchant) => Object.values(await merchant.balance(DOLLARS)).join(' ');

describe.each([
  ['the sandbox processor', sandboxWorld],
  ['CoinFlow', coinflowWorld],
])('%s', (_, open) => {
  const world = useWorld(open);
  async function settled(merchant, method = card()) {
    const payment = await pay(merchant, method);
    await world.settle();
    return payment;
  }

  test('a payment settles and is refunded, with an event for each step', async () => {
    const merchant = await world.probe.merchant();
    const payment = await settled(merchant);
    await merchant.client.payments.refunds.create(payment.id, { amount: 1500 });
    await world.settle();
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['partially_refunded', '35 0 0']);
    const events = await world.sql('SELECT type FROM events WHERE merchant_id = $1 ORDER BY sequence', [merchant.id]);
    expect(events.map(({ type }) => type).join(' ')).toBe(
      'payment.created payment.processing payment.succeeded payment_refund.created payment_refund.succeeded payment.refunded',
    );
  });

  test('a decline or an outage charges nobody, and leaves the key unused', async () => {
    const merchant = await world.probe.merchant();
    const create = (method) => merchant.client.payments.create({ ...ORDER, method }, { idempotencyKey: 'k' });
    await world.probe.refused('CARD_DECLINED', create(card('tok_declined')));
    await world.probe.refused('ACH_INSUFFICIENT_FUNDS', create(debit('999900001')));
    const before = await world.requestCount();
    await world.goDown();
    await world.probe.refused('PROCESSOR_UNAVAILABLE', create(card()));
    expect([await world.requestCount(), await money(merchant)]).toEqual([before, '0 0 0']);
    await create(card());
    expect(await world.requestCount()).toBe(before + 1);
  });

  test('a lost reply leaves the payment processing until it is looked up, and it is never charged again', async () => {
    const merchant = await world.probe.merchant();
    const create = () => merchant.client.payments.create({ ...ORDER, method: card() }, { idempotencyKey: 'k' });
    const before = await world.requestCount();
    world.lose('reply', 'charge');
    const payment = await create();
    expect([payment.status, await create(), await money(merchant)]).toEqual(['processing', payment, '0 0 0']);
    await world.probe.refused('INVALID_STATE_TRANSITION', merchant.client.payments.cancel(payment.id));
    await world.settle();
    expect([await money(merchant), await world.requestCount()]).toEqual(['50 0 0', before + 1]);
  });

  test('a retry that takes over from an instance which died during the call charges once', async () => {
    const merchant = await world.probe.merchant();
    const create = () => merchant.client.payments.create({ ...ORDER, method: card() }, { idempotencyKey: 'k' });
    const before = await world.requestCount();
    world.lose('reply', 'charge');
    const { id } = await create();
    await world.sql(
      `UPDATE idempotency_records r SET reply = NULL, checkpoint = p.reference, lease_until = 'epoch'
       FROM payments p WHERE p.id = $1 AND r.merchant_id = p.merchant_id`,
      [id],
    );
    expect((await create()).id).toBe(id);
    expect([await money(merchant), await world.requestCount()]).toEqual([expect.stringContaining('50'), before + 1]);
  });

  test('a request that never arrived fails only when it can no longer arrive', async () => {
    const merchant = await world.probe.merchant();
    const { id } = await settled(merchant);
    world.lose('request', 'refund');
    await merchant.client.payments.refunds.create(id, {});
    world.lose('request', 'charge');
    const payment = await pay(merchant, card());
    await world.check();
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['processing', '0 50 0']);
    await world.check('2 hours');
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['failed', '50 0 0']);
  });

  test('racing refunds never pass the payment, and one whose reply is lost leaves once', async () => {
    const merchant = await world.probe.merchant();
    const [{ id }] = [await pay(merchant, card()), await settled(merchant)];
    const before = await world.requestCount();
    world.lose('reply', 'refund');
    await Promise.allSettled(
      Array.from({ length: 8 }, () => merchant.client.payments.refunds.create(id, { amount: 2000 })),
    );
    await world.settle();
    await world.check();
    expect([await money(merchant), await world.requestCount()]).toEqual(['60 0 0', before + 2]);
  });

  test('a challenge is a next action, and racing confirmations after it charge once', async () => {
    const merchant = await world.probe.merchant();
    const method = card('tok_challenge');
    const before = await world.requestCount();
    const payment = await pay(merchant, method);
    expect(payment).toMatchObject({ status: 'requires_method', next_action: { type: 'three_d_secure' } });
    await Promise.allSettled([1, 2, 3, 4].map(() => merchant.client.payments.confirm(payment.id, { method })));
    await world.settle();
    expect([await money(merchant), await world.requestCount()]).toEqual(['50 0 0', before + 1]);
  });

  test('a return that is told twice at once is booked once, and bars the account', async () => {
    const merchant = await world.probe.merchant();
    const payment = await settled(merchant, debit('4417123456'));
    await Promise.all([1, 2].map(() => world.tell('returned', payment, 'R02')));
    const { failure } = await merchant.client.payments.get(payment.id);
    expect([failure, await money(merchant)]).toEqual([{ code: 'ach_account_closed', ach_return_code: 'R02' }, '0 0 0']);
    await world.probe.refused('ACH_ACCOUNT_CLOSED', pay(merchant, debit('4417123456')));
  });

  test('a dispute that is won stays won, whichever event comes last', async () => {
    const merchant = await world.probe.merchant();
    const payment = await settled(merchant);
    await world.tell('disputed', payment);
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['charged_back', '0 0 0']);
    for (const state of ['dispute_won', 'disputed', 'dispute_won']) await world.tell(state, payment);
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['succeeded', '50 0 0']);
  });
});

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
