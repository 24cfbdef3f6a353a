import assert from 'node:assert/strict';
import type { Schemas } from '@tillgate/client';
import { ALICE, type Merchant, TRON_ALICE, USDT, until } from '../probe.ts';
import type { Suite } from '../suite.ts';
import { invoiceFor, merchantWithFee, pay } from './invoices.ts';
import { whilePaused } from './payouts.ts';

const back = (amount?: string) => ({ to_address: ALICE, amount });

const paidInvoice = async (merchant: Merchant, amount: string): Promise<Schemas['Invoice']> =>
  pay(merchant, await merchant.client.invoices.create(invoiceFor(amount)), amount);

export const refunds: Suite = {
  samples: {
    createRefund: async (_, merchant) => ({ id: (await paidInvoice(merchant, '100')).id }),
    async getRefund(_, merchant) {
      const { id } = await paidInvoice(merchant, '100');
      return { id: (await merchant.client.invoices.refund(id, back('5'))).id };
    },
  },
  scenarios: [
    {
      name: 'a part-paid invoice that expired refunds exactly what it received, less its fee',
      async run(probe) {
        const merchant = await merchantWithFee(probe, 33, '1');
        const { invoices, refunds } = merchant.client;
        const invoice = await invoices.create({ ...invoiceFor('100'), expires_in: 600 });
        await pay(merchant, invoice, '33.333333');
        await probe.refused('INVOICE_NOT_REFUNDABLE', invoices.refund(invoice.id, back()));
        await probe.operator.sandbox.advanceClock({ advance_seconds: 600 });
        const { id, amount, invoice_id } = await invoices.refund(invoice.id, back());
        const { status, fee, amount_refunded } = await invoices.get(invoice.id);
        assert.deepEqual([status, fee, amount, amount_refunded], ['refunded', '0.109999', '33.223334', '33.223334']);
        const done = await until(
          async () => (await refunds.list({ invoice_id, status: 'confirmed' })).data[0],
          'the refund',
        );
        assert.deepEqual([await refunds.get(id), typeof done.tx_hash], [done, 'string']);
        assert.deepEqual(await merchant.balance(), { available: '0.5', held: '0', pending: '0' });
        await probe.refused('INVOICE_NOT_REFUNDABLE', invoices.refund(invoice.id, back()));
      },
    },
    {
      name: 'a failed refund frees its share',
      async run(probe) {
        const merchant = await probe.merchant({ funds: '1' });
        const { refund, get } = merchant.client.invoices;
        const { merchants, withdrawals } = probe.operator.operator;
        const invoice = await paidInvoice(merchant, '100');
        await merchants.update(merchant.id, { approval_thresholds: [{ ...USDT, amount: '0' }] });
        const first = await refund(invoice.id, back('60'));
        assert.deepEqual([first.status, (await get(invoice.id)).status], ['pending_approval', 'partially_refunded']);
        await probe.refused('REFUND_EXCEEDS_NET', refund(invoice.id, back('40.000001')));
        await withdrawals.reject(first.withdrawal_id);
        assert.deepEqual(await get(invoice.id), invoice);
        const second = await refund(invoice.id, back());
        assert.equal(second.amount, '100');
        await withdrawals.reject(second.withdrawal_id);
      },
    },
    {
      name: 'each rule of a refund has its own error, and no body never means all of it',
      async run(probe) {
        const merchant = await probe.merchant();
        const invoice = await paidInvoice(merchant, '100');
        const refund = (body: ReturnType<typeof back> & { memo?: string }) =>
          merchant.client.invoices.refund(invoice.id, body);
        const raw = (request: object) =>
          probe.send('POST', `/v1/invoices/${invoice.id}/refunds`, { secret: merchant.key.secret, ...request });
        await probe.refused('VALIDATION_ERROR', raw({ bytes: '' }));
        await probe.refused('VALIDATION_ERROR', raw({ body: { to_address: ALICE, amount: null } }));
        await probe.refused('UNSUPPORTED_MEDIA_TYPE', raw({ body: back('5'), headers: { 'Content-Type': null } }));
        assert.ok((await raw({})).status >= 400);
        await probe.refused('INSUFFICIENT_BALANCE', refund(back()));
        await probe.refused('BELOW_MINIMUM', refund(back('0.5')));
        await probe.refused('INVALID_DESTINATION', refund({ ...back('5'), to_address: TRON_ALICE }));
        await probe.refused('MEMO_NOT_ALLOWED', refund({ ...back('5'), memo: 'sorry' }));
        await probe.operator.sandbox.setFault({ fault: 'no_hot_wallet' });
        await probe.refused('NO_HOT_WALLET', refund(back('5')));
        await whilePaused(probe, 'refunds_paused', () => probe.refused('REFUNDS_DISABLED', refund(back('5'))));
        await whilePaused(probe, 'payouts_paused', () => probe.refused('PAYOUTS_DISABLED', refund(back('5'))));
        await probe.operator.operator.merchants.update(merchant.id, { daily_caps: [{ ...USDT, amount: '4' }] });
        await probe.refused('DAILY_CAP_EXCEEDED', refund(back('5')));
        assert.deepEqual(await merchant.client.invoices.get(invoice.id), invoice);
        assert.deepEqual(await merchant.balance(), { available: '100', held: '0', pending: '0' });
      },
    },
  ],
};
