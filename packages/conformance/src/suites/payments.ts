import assert from 'node:assert/strict';
import type { Cause } from '@tillgate/client';
import type { Sample, Suite } from '../suite.ts';
import { customerStatusScenarios } from './customer-status.ts';
import { announce, bankAccount, card, DOLLARS, ORDER, passDays, pay } from './payment-steps.ts';

const open: Sample = async (_, merchant) => ({ id: (await pay(merchant)).id });
const paid: Sample = async (_, merchant) => ({ id: (await pay(merchant, card())).id });
const itself: Sample = (_, { id }) => ({ id });
const customer: Sample = async (_, merchant) => ({ id: (await pay(merchant)).customer_id });

const RETURNS: [code: string, failure: string, nextDebit?: Cause][] = [
  ['R01', 'ach_insufficient_funds'],
  ['R02', 'ach_account_closed', 'ACH_ACCOUNT_CLOSED'],
  ['R07', 'ach_unauthorized_debit', 'ACH_UNAUTHORIZED_DEBIT'],
  ['R10', 'ach_unauthorized_debit', 'ACH_UNAUTHORIZED_DEBIT'],
  ['R16', 'ach_account_frozen', 'ACH_ACCOUNT_FROZEN'],
  ['R99', 'ach_returned'],
];

export const payments: Suite = {
  samples: {
    getPayment: open,
    confirmPayment: open,
    cancelPayment: open,
    createPaymentRefund: paid,
    listPaymentRefunds: paid,
    createCustomer: itself,
    getCustomer: customer,
    updateCustomer: customer,
    listMerchantSettlements: itself,
    createSettlement: (_, merchant) => pay(merchant, card()).then(() => ({ id: merchant.id })),
    createSandboxAchReturn: async (_, merchant) => ({
      body: { payment_id: (await pay(merchant, bankAccount())).id, ach_return_code: 'R01' },
    }),
  },
  scenarios: [
    ...customerStatusScenarios,
    {
      name: 'an order_id belongs to one payment, unless that payment has failed',
      async run(probe) {
        const { create, list } = (await probe.merchant()).client.payments;
        const order = { ...ORDER, order_id: 'order-7' };
        await probe.refused('CARD_DECLINED', create({ ...order, method: card('tok_declined') }));
        await Promise.allSettled([1, 2, 3].map(() => create({ ...order, method: card() })));
        await create({ ...ORDER, order_id: 'order-8' });
        const { data } = await list({ order_id: order.order_id });
        assert.deepEqual(
          data.map(({ status }) => status),
          ['succeeded', 'failed'],
        );
        await probe.refused('DUPLICATE_ORDER_ID', create(order));
        await probe.refused('VALIDATION_ERROR', create({ ...ORDER, redirect_url: 'javascript:alert(1)' }));
      },
    },
    {
      name: 'a card payment settles less its fee, and its refunds never pass what is left',
      async run(probe) {
        const merchant = await probe.merchant();
        const { refunds, get } = merchant.client.payments;
        await probe.operator.operator.merchants.update(merchant.id, { fee_bps: 299 });
        const { id, status, fee } = await pay(merchant, card());
        assert.deepEqual([status, fee, (await merchant.balance(DOLLARS)).available], ['succeeded', 149, '48.51']);

        assert.equal((await refunds.create(id, { amount: 851 })).status, 'succeeded');
        assert.equal((await get(id)).status, 'partially_refunded');
        const { body } = await probe.refused('REFUND_EXCEEDS_NET', refunds.create(id, { amount: 4001 }));
        // Not every profile has details.
        assert.doesNotMatch(JSON.stringify(body), /"refundable":(?!4000\b)/);
        await probe.refused('VALIDATION_ERROR', probe.send('POST', `/v1/payments/${id}/refunds`, merchant.key));
        await probe.operator.operator.switches.update({ refunds_paused: true });
        await probe
          .refused('REFUNDS_DISABLED', refunds.create(id, {}))
          .finally(() => probe.operator.operator.switches.update({ refunds_paused: false }));
        await probe.operator.sandbox.setFault({ fault: 'processor_down' });
        await probe.refused('PROCESSOR_UNAVAILABLE', refunds.create(id, {}, { idempotencyKey: 'rest' }));
        assert.equal((await refunds.create(id, {}, { idempotencyKey: 'rest' })).amount, 4000);

        assert.deepEqual(await merchant.balance(DOLLARS), { available: '0', held: '0', pending: '0' });
        assert.deepEqual(
          (await refunds.list(id)).data.map((refund) => refund.status),
          ['succeeded', 'failed', 'succeeded'],
        );
        assert.equal((await get(id)).status, 'refunded');
        await probe.refused('INVALID_STATE_TRANSITION', refunds.create(id, {}));
      },
    },
    {
      name: 'a payment without a method can be tried until it is paid or cancelled, and then moves no more',
      async run(probe) {
        const merchant = await probe.merchant();
        const { confirm, cancel, refunds } = merchant.client.payments;
        const { id, status, checkout_url } = await pay(merchant);
        assert.deepEqual([status, checkout_url?.includes('/checkout/')], ['requires_method', true]);
        await probe.refused('INVALID_STATE_TRANSITION', refunds.create(id, {}));
        await probe.refused('CARD_DECLINED', confirm(id, { method: card('tok_declined') }));
        await probe.refused('ACH_INSUFFICIENT_FUNDS', confirm(id, { method: bankAccount('999900001') }));
        await probe.operator.sandbox.setFault({ fault: 'processor_down' });
        await probe.refused('PROCESSOR_UNAVAILABLE', confirm(id, { method: card() }));
        const method = card('tok_challenge');
        assert.equal((await confirm(id, { method })).next_action?.type, 'three_d_secure');
        assert.equal((await confirm(id, { method })).status, 'succeeded');
        await probe.refused('INVALID_STATE_TRANSITION', confirm(id, { method }));
        await probe.refused('INVALID_STATE_TRANSITION', cancel(id));
        assert.equal((await merchant.balance(DOLLARS)).available, '50');

        const cancelled = await cancel((await pay(merchant)).id);
        await probe.refused('INVALID_STATE_TRANSITION', confirm(cancelled.id, { method: card() }));
      },
    },
    {
      name: 'a decline leaves a failed payment, and an outage or bad input leaves none',
      async run(probe) {
        const merchant = await probe.merchant();
        await probe.refused('CARD_DECLINED', pay(merchant, card('tok_declined')));
        await probe.refused('ACH_INSUFFICIENT_FUNDS', pay(merchant, bankAccount('999900001')));
        await probe.operator.sandbox.setFault({ fault: 'processor_down' });
        await probe.refused('PROCESSOR_UNAVAILABLE', pay(merchant, card()));
        for (const [field, wrong] of Object.entries({
          routing_number: { method: { ...bankAccount(), routing_number: '073000229' } },
          token: { method: card('4111 1111 1111 1111') },
          currency: { currency: 'EUR' },
          amount: { amount: 50.5 },
        })) {
          const { body } = await probe.refused(
            'VALIDATION_ERROR',
            merchant.client.payments.create({ ...ORDER, ...wrong }),
          );
          assert.match(JSON.stringify(body), new RegExp(field));
        }
        const { data } = await merchant.client.payments.list({ customer_email: 'JANE@example.com' });
        assert.deepEqual(
          data.map(({ status, failure }) => `${status} ${failure?.code}`),
          ['failed ach_insufficient_funds', 'failed card_declined'],
        );
        assert.deepEqual(await merchant.balance(DOLLARS), { available: '0', held: '0', pending: '0' });
      },
    },
    {
      name: 'a debit is pending for two banking days, and its return is booked once even after a refund',
      async run(probe) {
        const merchant = await probe.merchant();
        const { client, balance } = merchant;
        const { id, status, method } = await pay(merchant, bankAccount());
        assert.deepEqual([status, method?.last4], ['processing', '6789']);
        await passDays(probe, 1);
        assert.deepEqual(await balance(DOLLARS), { available: '0', held: '0', pending: '50' });
        await passDays(probe, 4);
        assert.deepEqual(await balance(DOLLARS), { available: '50', held: '0', pending: '0' });
        await client.payments.refunds.create(id, { amount: 2000 });
        for (const ach_return_code of ['R01', 'R02']) {
          const { failure } = await client.sandbox.returnAch({ payment_id: id, ach_return_code });
          assert.deepEqual(failure, { code: 'ach_insufficient_funds', ach_return_code: 'R01' });
        }
        assert.equal((await balance(DOLLARS)).available, '-20');
        await probe.refused('INVALID_STATE_TRANSITION', client.payments.refunds.create(id, {}));

        const byCard = await pay(merchant, card(), 3000);
        await probe.refused('INSUFFICIENT_BALANCE', client.payments.refunds.create(byCard.id, {}));
        const giveBack = (payment_id: string) => client.sandbox.returnAch({ payment_id, ach_return_code: 'R01' });
        await probe.refused('INVALID_STATE_TRANSITION', giveBack(byCard.id));
        await probe.refused('NOT_FOUND', giveBack('pay_none'));
      },
    },
    {
      name: 'each return code has its failure, and four of them bar the account',
      async run(probe) {
        const merchant = await probe.merchant();
        const waiting = await pay(merchant);
        for (const [ach_return_code, code, nextDebit] of RETURNS) {
          const method = bankAccount(`5550${ach_return_code.slice(1)}`);
          const payment_id = (await pay(merchant, method)).id;
          const { status, failure } = await merchant.client.sandbox.returnAch({ payment_id, ach_return_code });
          assert.deepEqual([status, failure], ['returned', { code, ach_return_code }]);
          if (!nextDebit) await pay(merchant, method);
          else {
            await probe.refused(nextDebit, pay(merchant, method));
            await probe.refused(nextDebit, merchant.client.payments.confirm(waiting.id, { method }));
          }
        }
        assert.deepEqual(await merchant.balance(DOLLARS), { available: '0', held: '0', pending: '100' });
      },
    },
    {
      name: 'a settlement pays out what is available once, and a chargeback then overdraws',
      async run(probe) {
        const merchant = await probe.merchant();
        const settle = (amount: number) =>
          probe.operator.operator.settlements.create(merchant.id, { amount, reference: 'wire-1' });
        const { id } = await pay(merchant, card());
        await probe.refused('INSUFFICIENT_BALANCE', settle(5001));
        const settlement = await settle(2000);
        await probe.refused('CONFLICT', settle(2000));
        assert.deepEqual((await merchant.client.settlements.list()).data, [settlement]);

        const event = { state: 'disputed', reference: id };
        await probe.refused('INVALID_SIGNATURE', announce(probe, event, 'another key'));
        assert.equal((await merchant.balance(DOLLARS)).available, '30');
        for (const _ of [1, 2]) assert.deepEqual((await announce(probe, event)).body.data, { matched: true });
        assert.equal((await merchant.balance(DOLLARS)).available, '-20');

        const disputed = await pay(merchant, card('tok_chargeback'));
        await probe.operator.sandbox.advanceClock({ advance_seconds: 60 });
        assert.equal((await merchant.client.payments.get(disputed.id)).status, 'charged_back');
        assert.equal((await merchant.balance(DOLLARS)).available, '-20');
      },
    },
  ],
};
