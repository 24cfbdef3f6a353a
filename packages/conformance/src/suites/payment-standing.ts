import assert from 'node:assert/strict';
import type { Scenario } from '../suite.ts';
import { card, ORDER, pay } from './payment-steps.ts';

export const standingScenarios: Scenario[] = [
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
