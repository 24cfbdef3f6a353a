import assert from 'node:assert/strict';
import type { Suite } from '../suite.ts';
import { invoiceFor, pay } from './invoices.ts';

export const checkout: Suite = {
  scenarios: [
    {
      name: "a checkout link needs no key, shows no private field, and the sandbox's button pays what is left once",
      async run(probe) {
        const merchant = await probe.merchant();
        const invoice = await merchant.client.invoices.create({
          ...invoiceFor('25'),
          metadata: { note: 'for our eyes' },
        });
        const path = `/checkout/${invoice.checkout_url.split('/').at(-1)}`;
        const page = await probe.send('GET', path);
        assert.ok(page.body.includes(invoice.deposit_address) && !page.body.includes('for our eyes'));
        assert.match(String(page.headers.get('Content-Security-Policy')), /^default-src 'none'/);

        await pay(merchant, invoice, '10');
        const { status, amount_due } = (await probe.send('GET', `${path}/status`)).body.data;
        assert.deepEqual([status, amount_due], ['underpaid', '15']);
        const presses = await Promise.all([1, 2].map(() => probe.send('POST', `/sandbox${path}/pay`)));
        for (const { body } of presses) assert.equal(body.data.status, 'paid');
        assert.equal((await merchant.balance()).available, '25');
      },
    },
    {
      name: "an invoice's id is no checkout token",
      async run(probe) {
        const { id } = await (await probe.merchant()).client.invoices.create(invoiceFor('25'));
        const page = await probe.send('GET', `/checkout/${id}`);
        assert.deepEqual([page.status, page.body.includes('This link leads to no payment')], [404, true]);
        await probe.refused('NOT_FOUND', probe.send('GET', `/checkout/${id}/status`));
        await probe.refused('NOT_FOUND', probe.send('POST', `/sandbox/checkout/${id}/pay`));
      },
    },
  ],
};
