import assert from 'node:assert/strict';
import { USDT } from '@tillgate/conformance';
import { millionths } from '../model.ts';
import { bookWithdrawal, newRecipient, type Scenario, uniqueAmount } from '../scenario.ts';

export const payout: Scenario = async (context) => {
  const { random, shop } = context;
  const recipients = Array.from({ length: random.between(1, 4) }, () =>
    newRecipient(context, uniqueAmount(context, random.between(1, 50))),
  );
  const made = await shop.client.payouts.create({ ...USDT, recipients });
  return async (model) => {
    const statuses = new Set<string>();
    for (const [index, { to_address, amount }] of recipients.entries()) {
      const id = String(made.recipients[index]?.withdrawal_id);
      statuses.add(await bookWithdrawal(model, { shop, pair: USDT, id, to: to_address, amount: millionths(amount) }));
    }
    const status = statuses.size > 1 ? 'partially_failed' : [...statuses][0];
    model.acknowledge(shop, made.id, 'payout.created', `payout.${status}`);
    assert.equal((await shop.client.payouts.get(made.id)).status, status);
  };
};
