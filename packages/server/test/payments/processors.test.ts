import { describe, expect, test } from 'vitest';
import { card, ORDER, pay } from '../../../conformance/src/suites/payment-steps.ts';
import { coinflowFixture, debit, money, sandboxFixture, statusOf, useFixture } from '../support/payment-fixtures.ts';

describe.each([
  ['the sandbox processor', sandboxFixture],
  ['CoinFlow', coinflowFixture],
])('%s', (_, open) => {
  const fixture = useFixture(open);
  async function settled(merchant, method = card()) {
    const payment = await pay(merchant, method);
    await fixture.settle();
    return payment;
  }

  /** Leaves the request as an instance does that dies during its call to the processor. */
  const abandon = (id) =>
    fixture.sql(
      `UPDATE idempotency_records SET reply = NULL, lease_until = 'epoch',
         checkpoint = coalesce((SELECT reference FROM payments WHERE id = $1), $1)
       WHERE reply->'data'->>'id' = $1`,
      [id],
    );

  test('a payment settles and is refunded, with an event for each step', async () => {
    const merchant = await fixture.probe.merchant();
    const payment = await settled(merchant);
    await merchant.client.payments.refunds.create(payment.id, { amount: 1500 });
    await fixture.settle();
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['partially_refunded', '35 0 0']);
    const events = await fixture.sql('SELECT type FROM events WHERE merchant_id = $1 ORDER BY sequence', [merchant.id]);
    expect(events.map(({ type }) => type).join(' ')).toBe(
      'payment.created payment.processing payment.succeeded payment_refund.created payment_refund.succeeded payment.refunded',
    );
  });

  test('a decline or an outage charges nobody, and leaves the key unused', async () => {
    const merchant = await fixture.probe.merchant();
    const create = (method) => merchant.client.payments.create({ ...ORDER, method }, { idempotencyKey: 'k' });
    await fixture.probe.refused('CARD_DECLINED', create(card('tok_declined')));
    await fixture.probe.refused('ACH_INSUFFICIENT_FUNDS', create(debit('999900001')));
    const before = await fixture.requestCount();
    await fixture.goDown();
    await fixture.probe.refused('PROCESSOR_UNAVAILABLE', create(card()));
    expect([await fixture.requestCount(), await money(merchant)]).toEqual([before, '0 0 0']);
    await create(card());
    expect(await fixture.requestCount()).toBe(before + 1);
  });

  test('a lost reply leaves the payment processing until it is looked up, and it is never charged again', async () => {
    const merchant = await fixture.probe.merchant();
    const create = () => merchant.client.payments.create({ ...ORDER, method: card() }, { idempotencyKey: 'k' });
    const before = await fixture.requestCount();
    fixture.lose('reply', 'charge');
    const payment = await create();
    expect([payment.status, await create(), await money(merchant)]).toEqual(['processing', payment, '0 0 0']);
    await fixture.probe.refused('INVALID_STATE_TRANSITION', merchant.client.payments.cancel(payment.id));
    await fixture.settle();
    expect([await money(merchant), await fixture.requestCount()]).toEqual(['50 0 0', before + 1]);
  });

  test('a retry that takes over from an instance which died during the call charges once', async () => {
    const merchant = await fixture.probe.merchant();
    const create = () => merchant.client.payments.create({ ...ORDER, method: card() }, { idempotencyKey: 'k' });
    const before = await fixture.requestCount();
    fixture.lose('reply', 'charge');
    const { id } = await create();
    await abandon(id);
    expect((await create()).id).toBe(id);
    expect([await money(merchant), await fixture.requestCount()]).toEqual([expect.stringContaining('50'), before + 1]);
  });

  // Only the sandbox's processor is ever sent a request twice.
  if (open === sandboxFixture)
    test('an outage during a takeover frees no key, and a payment that failed on record is named', async () => {
      const merchant = await fixture.probe.merchant();
      const create = () => merchant.client.payments.create({ ...ORDER, method: card() }, { idempotencyKey: 'k' });
      fixture.lose('request', 'charge');
      const payment = await create();
      await abandon(payment.id);
      await fixture.goDown();
      await fixture.probe.refused('SERVICE_UNAVAILABLE', create());
      expect(await statusOf(merchant, payment)).toBe('processing');
      await fixture.check('2 hours');
      await expect(create()).rejects.toMatchObject({
        code: 'PROCESSOR_UNAVAILABLE',
        details: { payment_id: payment.id },
      });
    });

  if (open === sandboxFixture)
    test('a takeover sends no charge or refund that a control has stopped since it was accepted', async () => {
      const { merchants, switches } = fixture.probe.operator.operator;
      const merchant = await fixture.probe.merchant();
      const { id } = await settled(merchant);
      const charge = () => merchant.client.payments.create({ ...ORDER, method: card() }, { idempotencyKey: 'charge' });
      const refund = () => merchant.client.payments.refunds.create(id, {}, { idempotencyKey: 'refund' });
      const cases = [
        ['charge', charge, (isOn) => merchants.update(merchant.id, { status: isOn ? 'disabled' : 'active' })],
        ['refund', refund, (isOn) => switches.update({ refunds_paused: isOn })],
      ];
      for (const [method, request, control] of cases) {
        fixture.lose('request', method);
        const accepted = await request();
        for (const isOn of [true, false]) {
          await control(isOn);
          await abandon(accepted.id);
          expect((await request()).status).toBe(isOn ? 'processing' : 'succeeded');
        }
      }
    });

  test('a payment or refund that cannot be checked is set aside, and the others go on', async () => {
    const merchant = await fixture.probe.merchant();
    const { id } = await settled(merchant);
    fixture.lose('reply', 'refund');
    const refund = await merchant.client.payments.refunds.create(id, { amount: 1000 });
    const [broken, sound] = [await pay(merchant, debit()), await pay(merchant, debit())];
    // Neither row can be booked: no status may follow `returned`, and the refund names no payment.
    const corrupt = async (state, paymentId) => {
      await fixture.sql('UPDATE payments SET status = $2, funds = $3 WHERE id = $1', [broken.id, ...state]);
      await fixture.sql('UPDATE payment_refunds SET payment_id = $2 WHERE id = $1', [refund.id, paymentId]);
    };
    await corrupt(['returned', 'none'], 'pay_missing');
    await fixture.settle();
    await fixture.check();
    const setAside = await fixture.sql('SELECT row_id FROM set_aside_rows ORDER BY 1');
    expect(setAside.map(({ row_id }) => row_id)).toEqual([broken.id, refund.id]);
    expect(fixture.logs.join()).toContain('row_set_aside');
    expect(await statusOf(merchant, sound)).toBe('succeeded');

    await corrupt(['processing', 'pending'], id);
    await fixture.sql("UPDATE set_aside_rows SET retry_at = now() + interval '1 hour'");
    await fixture.check();
    expect(await money(merchant)).toBe('90 10 50');
    await fixture.sql('UPDATE set_aside_rows SET retry_at = now()');
    await fixture.check();
    expect(await money(merchant)).toBe('140 0 0');
  });

  test('a request that never arrived fails only when it can no longer arrive', async () => {
    const merchant = await fixture.probe.merchant();
    const { id } = await settled(merchant);
    fixture.lose('request', 'refund');
    await merchant.client.payments.refunds.create(id, {});
    fixture.lose('request', 'charge');
    const payment = await pay(merchant, card());
    await fixture.check();
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['processing', '0 50 0']);
    await fixture.check('2 hours');
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['failed', '50 0 0']);
  });

  test('racing refunds never pass the payment, and one whose reply is lost leaves once', async () => {
    const merchant = await fixture.probe.merchant();
    const [{ id }] = [await pay(merchant, card()), await settled(merchant)];
    const before = await fixture.requestCount();
    fixture.lose('reply', 'refund');
    await Promise.allSettled(
      Array.from({ length: 8 }, () => merchant.client.payments.refunds.create(id, { amount: 2000 })),
    );
    await fixture.settle();
    await fixture.check();
    expect([await money(merchant), await fixture.requestCount()]).toEqual(['60 0 0', before + 2]);
  });

  test('a challenge is a next action, and racing confirmations after it charge once', async () => {
    const merchant = await fixture.probe.merchant();
    const method = card('tok_challenge');
    const before = await fixture.requestCount();
    const payment = await pay(merchant, method);
    expect(payment).toMatchObject({ status: 'requires_method', next_action: { type: 'three_d_secure' } });
    await Promise.allSettled([1, 2, 3, 4].map(() => merchant.client.payments.confirm(payment.id, { method })));
    await fixture.settle();
    expect([await money(merchant), await fixture.requestCount()]).toEqual(['50 0 0', before + 1]);
  });

  test('a return that is told twice at once is booked once, and bars the account', async () => {
    const merchant = await fixture.probe.merchant();
    const payment = await settled(merchant, debit('4417123456'));
    await Promise.all([1, 2].map(() => fixture.tell('returned', payment, 'R02')));
    const { failure } = await merchant.client.payments.get(payment.id);
    expect([failure, await money(merchant)]).toEqual([{ code: 'ach_account_closed', ach_return_code: 'R02' }, '0 0 0']);
    await fixture.probe.refused('ACH_ACCOUNT_CLOSED', pay(merchant, debit('4417123456')));
  });

  test('a dispute that is won stays won, whichever event comes last', async () => {
    const merchant = await fixture.probe.merchant();
    const payment = await settled(merchant);
    await fixture.tell('disputed', payment);
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['charged_back', '0 0 0']);
    for (const state of ['dispute_won', 'disputed', 'dispute_won']) await fixture.tell(state, payment);
    expect([await statusOf(merchant, payment), await money(merchant)]).toEqual(['succeeded', '50 0 0']);
  });
});
