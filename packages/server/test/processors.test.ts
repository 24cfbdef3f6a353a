import { describe, expect, test } from 'vitest';
import { card, ORDER, pay } from '../../conformance/src/suites/payment-steps.ts';
import { coinflowWorld, debit, money, sandboxWorld, statusOf, useWorld } from './payment-worlds.ts';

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

  /** Leaves the request as an instance does that dies during its call to the processor. */
  const abandon = (id) =>
    world.sql(
      `UPDATE idempotency_records r SET reply = NULL, checkpoint = p.reference, lease_until = 'epoch'
       FROM payments p WHERE p.id = $1 AND r.merchant_id = p.merchant_id`,
      [id],
    );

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
    await abandon(id);
    expect((await create()).id).toBe(id);
    expect([await money(merchant), await world.requestCount()]).toEqual([expect.stringContaining('50'), before + 1]);
  });

  // Only the sandbox's processor is ever sent a request twice.
  if (open === sandboxWorld)
    test('an outage during a takeover frees no key, and a payment that failed on record is named', async () => {
      const merchant = await world.probe.merchant();
      const create = () => merchant.client.payments.create({ ...ORDER, method: card() }, { idempotencyKey: 'k' });
      world.lose('request', 'charge');
      const payment = await create();
      await abandon(payment.id);
      await world.goDown();
      await world.probe.refused('SERVICE_UNAVAILABLE', create());
      expect(await statusOf(merchant, payment)).toBe('processing');
      await world.check('2 hours');
      await expect(create()).rejects.toMatchObject({
        code: 'PROCESSOR_UNAVAILABLE',
        details: { payment_id: payment.id },
      });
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
