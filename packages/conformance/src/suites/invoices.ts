import assert from 'node:assert/strict';
import type { Schemas } from '@tillgate/client';
import { type Merchant, type Probe, TRX, USDT } from '../probe.ts';
import type { Sample, Suite } from '../suite.ts';

type Invoice = Schemas['Invoice'];

export const invoiceFor = (amount: string) => ({ ...USDT, amount });

/** Sends money to an invoice, and returns the invoice as it then stands. */
export async function pay({ client }: Merchant, invoice: Invoice, amount: string, confirmed = true): Promise<Invoice> {
  const { currency, network, deposit_address: address } = invoice;
  await client.sandbox.deposit({ currency, network, address, amount, confirmed });
  return client.invoices.get(invoice.id);
}

export async function merchantWithFee(probe: Probe, fee_bps: number, funds?: string): Promise<Merchant> {
  const merchant = await probe.merchant({ funds });
  await probe.operator.operator.merchants.update(merchant.id, { fee_bps });
  return merchant;
}

function has(invoice: Invoice, expected: Partial<Invoice>): void {
  assert.deepEqual(invoice, { ...invoice, ...expected });
}

const open: Sample = async (_, { client }) => ({ id: (await client.invoices.create(invoiceFor('5'))).id });

export const invoices: Suite = {
  samples: { getInvoice: open, cancelInvoice: open },
  scenarios: [
    {
      name: 'an invoice confirms and is paid, and its fee comes off the balance',
      async run(probe) {
        const merchant = await merchantWithFee(probe, 150);
        const { client, balance } = merchant;
        const given = {
          order_id: 'o-1',
          description: 'ชาเย็น',
          redirect_url: 'https://shop.example/',
          metadata: { a: [1] },
        };
        const invoice = await client.invoices.create({ ...invoiceFor('100.50'), ...given });
        has(invoice, { ...given, status: 'awaiting_deposit', amount: '100.5', amount_due: '100.5', fee: '0' });
        assert.equal(Date.parse(invoice.expires_at) - Date.parse(invoice.created_at), 3_600_000);
        has(await pay(merchant, invoice, '100.5', false), {
          status: 'confirming',
          amount_received: '0',
          amount_pending: '100.5',
          amount_due: '0',
        });
        await probe.operator.sandbox.mine({ network: 'ETH', count: 2 });
        has(await client.invoices.get(invoice.id), {
          status: 'paid',
          amount_received: '100.5',
          fee: '1.5075',
          paid_late: false,
        });
        assert.deepEqual(await balance(), { available: '98.9925', held: '0', pending: '0' });
        has(await pay(merchant, invoice, '2'), { status: 'paid', amount_overpaid: '2', fee: '1.5375' });
      },
    },
    {
      name: "an exchange's fee leaves an invoice underpaid by what is left, or paid within its tolerance",
      async run(probe) {
        const merchant = await probe.merchant();
        const invoice = await merchant.client.invoices.create({
          ...invoiceFor('100'),
          underpayment_tolerance_bps: 100,
        });
        has(await pay(merchant, invoice, '98.999999'), { status: 'underpaid', amount_due: '1.000001', paid_at: null });
        has(await pay(merchant, invoice, '0.000001'), { status: 'paid', amount_due: '0', amount_overpaid: '0' });
      },
    },
    {
      name: 'late money is credited: it pays an expired invoice, and leaves a cancelled one cancelled',
      async run(probe) {
        const merchant = await probe.merchant();
        const { create, cancel, get, list } = merchant.client.invoices;
        const late = await create({ ...invoiceFor('10'), expires_in: 600, order_id: 'late' });
        const dropped = await create(invoiceFor('10'));
        has(await cancel(dropped.id), { status: 'cancelled' });
        await probe.operator.sandbox.advanceClock({ advance_seconds: 600 });
        has(await get(late.id), { status: 'expired' });
        for (const { id } of [late, dropped]) await probe.refused('INVOICE_NOT_CANCELLABLE', cancel(id));
        const [paid, cancelled] = [await pay(merchant, late, '10'), await pay(merchant, dropped, '10')];
        has(paid, { status: 'paid', paid_late: true });
        has(cancelled, { status: 'cancelled', amount_received: '10', paid_at: null });
        assert.equal((await merchant.balance()).available, '20');
        assert.deepEqual((await list()).data, [cancelled, paid]);
        assert.deepEqual((await list({ status: 'cancelled' })).data, [cancelled]);
        assert.deepEqual((await list({ order_id: 'late' })).data, [paid]);
      },
    },
    {
      name: 'each rule of a new invoice has its own error',
      async run(probe) {
        const { id, client, key } = await probe.merchant();
        const { create, cancel, list } = client.invoices;
        await probe.operator.operator.merchants.update(id, { pay_in_assets: [USDT], max_open_addresses: 1 });
        await probe.refused('ASSET_NOT_FOUND', create({ ...invoiceFor('5'), network: 'MOON' }));
        await probe.refused('PAY_IN_ASSET_NOT_ALLOWED', create({ ...TRX, amount: '5' }));
        await probe.refused('BELOW_MINIMUM', create(invoiceFor('0.999999')));
        await probe.refused('VALIDATION_ERROR', create(invoiceFor('5.0000001')));
        for (const redirect_url of ['javascript:alert(1)', 'ftp://shop.example/', 'https:thanks', '/thanks']) {
          const body = { ...invoiceFor('5'), redirect_url };
          await probe.refused('VALIDATION_ERROR', probe.send('POST', '/v1/invoices', { secret: key.secret, body }));
        }
        const first = await create({ ...invoiceFor('5'), order_id: 'o' });
        await probe.refused('DUPLICATE_ORDER_ID', create({ ...invoiceFor('5'), order_id: 'o' }));
        await probe.refused('POOL_EXHAUSTED', create(invoiceFor('5')));
        await cancel(first.id);
        assert.notEqual((await create(invoiceFor('5'))).deposit_address, first.deposit_address);
        assert.equal((await list()).data.length, 2);
      },
    },
  ],
};
