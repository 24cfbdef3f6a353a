import assert from 'node:assert/strict';
import type { Schemas } from '@tillgate/client';
import type { Scenario } from '../suite.ts';
import { bankAccount, card, DOLLARS, ORDER, pay } from './payment-steps.ts';

const actionOf = (page: string): string => String(/<form[^>]* action="([^"]+)"/.exec(page)?.[1]);

export const customerStatusScenarios: Scenario[] = [
  {
    name: 'a customer who has been to the verification page succeeds with the same request and key',
    async run(probe) {
      const { client } = await probe.merchant();
      const causes = { kyc: 'KYC_REQUIRED', reverify: 'REVERIFICATION_REQUIRED' } as const;
      for (const [name, cause] of Object.entries(causes)) {
        const body = { ...ORDER, customer_email: `${name}@example.com`, method: card() };
        const create = () => client.payments.create(body, { idempotencyKey: name });
        const refusal = await probe.refused(cause, create());
        const said = `${refusal.headers.get('X-Action-Url')} ${JSON.stringify(refusal.body)}`;
        const page = await probe.send('GET', String(/\/verify\/\w+/.exec(said)?.[0]));
        await probe.refused(cause, create());
        assert.match((await probe.send('POST', actionOf(page.body))).body, /You are verified/);
        assert.equal((await create()).status, 'succeeded');
      }
      assert.equal((await probe.send('GET', '/verify/none')).status, 404);
      await probe.refused('NOT_FOUND', probe.send('POST', '/sandbox/verify/none'));
    },
  },
  {
    name: "a payment's checkout page charges once, however often it is pressed",
    async run(probe) {
      const merchant = await probe.merchant();
      const { checkout_url } = await pay(merchant);
      const action = actionOf(
        (await probe.send('GET', String(/\/checkout\/\w+$/.exec(String(checkout_url))?.[0]))).body,
      );
      assert.match((await probe.send('POST', `${action}?method=tok_declined`)).body, /The card was declined/);
      await Promise.all([1, 2, 3].map(() => probe.send('POST', action)));
      assert.deepEqual(await merchant.balance(DOLLARS), { available: '50', held: '0', pending: '0' });
      await probe.refused('NOT_FOUND', probe.send('POST', '/sandbox/checkout/none/charge'));
    },
  },
  {
    name: "the sandbox's three customers are refused in any letter case, with a method or without",
    async run(probe) {
      const { client } = await probe.merchant();
      const create = (customer_email: string, method?: ReturnType<typeof card>) =>
        client.payments.create({ ...ORDER, customer_email, method });
      await probe.refused('CUSTOMER_BLOCKED', create('Blocked@Example.com', card()));
      await probe.refused('REVERIFICATION_REQUIRED', create('REVERIFY@example.com', card()));
      await probe.refused('KYC_REQUIRED', create('kyc@example.COM'));
      assert.deepEqual((await client.payments.list()).data, []);
    },
  },
  {
    name: 'a refused payment leaves no new customer, unless the customer is asked to verify',
    async run(probe) {
      const { id, client } = await probe.merchant();
      const { customers, merchants, switches } = probe.operator.operator;
      const create = (name: string, method: Schemas['PaymentMethodInput'] = card(), idempotencyKey = name) =>
        client.payments.create({ ...ORDER, customer_email: `${name}@example.com`, method }, { idempotencyKey });
      await client.sandbox.returnAch({ payment_id: (await create('first', bankAccount())).id, ach_return_code: 'R02' });
      await probe.refused('ACH_ACCOUNT_CLOSED', create('barred', bankAccount()));
      await probe.refused('IDEMPOTENCY_MISMATCH', create('mismatch', card(), 'first'));
      await probe.refused('CUSTOMER_BLOCKED', create('blocked'));
      await probe.refused('KYC_REQUIRED', create('kyc'));
      for (const name of ['outage', 'first']) {
        await probe.operator.sandbox.setFault({ fault: 'processor_down' });
        await probe.refused('PROCESSOR_UNAVAILABLE', create(name, card(), 'outage'));
      }
      await switches.update({ maintenance: true });
      await probe.refused('MAINTENANCE', create('maintenance')).finally(() => switches.update({ maintenance: false }));
      await merchants.update(id, { status: 'disabled' });
      await probe.refused('MERCHANT_DISABLED', create('disabled'));
      const { data } = await customers.list({ merchant_id: id });
      assert.deepEqual(data.map(({ email }) => email).sort(), ['first@example.com', 'kyc@example.com']);
    },
  },
  {
    name: "the operator's threshold and block hold for a payment that is already open",
    async run(probe) {
      const merchant = await probe.merchant();
      const { customers, merchants } = probe.operator.operator;
      const { id, customer_id } = await pay(merchant, undefined, 5001);
      const confirm = () => merchant.client.payments.confirm(id, { method: card() }, { idempotencyKey: 'k' });
      await merchants.update(merchant.id, { kyc_threshold: 5000 });
      await pay(merchant, card(), 5000);
      await probe.refused('KYC_REQUIRED', confirm());
      await customers.update(customer_id, { status: 'blocked', kyc_verified: true });
      await probe.refused('CUSTOMER_BLOCKED', confirm());
      const listed = await customers.list({ merchant_id: merchant.id, email: 'JANE@example.com', status: 'blocked' });
      assert.deepEqual(listed.data, [await customers.create(merchant.id, { email: 'Jane@Example.com' })]);
      await customers.update(customer_id, { status: 'reverification_required' });
      await probe.refused('REVERIFICATION_REQUIRED', confirm());
      await customers.update(customer_id, { status: 'active' });
      assert.equal((await confirm()).status, 'succeeded');
    },
  },
];
