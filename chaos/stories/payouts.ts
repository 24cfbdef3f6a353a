import assert from 'node:assert/strict';
import { USDT } from '@tillgate/conformance';
import { millionths } from '../model.ts';
import { newRecipient, reckonSending, type Story, uniqueAmount } from '../story.ts';

export const payout: Story = async (stage) => {
  const { dice, shop } = stage;
  const recipients = Array.from({ length: dice.between(1, 4) }, () =>
    newRecipient(stage, uniqueAmount(stage, dice.between(1, 50))),
  );
  const made = await shop.client.payouts.create({ ...USDT, recipients });
  return async (model) => {
    const statuses = new Set<string>();
    for (const [index, { to_address, amount }] of recipients.entries()) {
      const id = String(made.recipients[index]?.withdrawal_id);
      statuses.add(await reckonSending(model, { shop, pair: USDT, id, to: to_address, amount: millionths(amount) }));
    }
    const status = statuses.size > 1 ? 'partially_failed' : [...statuses][0];
    model.acknowledge(shop, made.id, 'payout.created', `payout.${status}`);
    assert.equal((await shop.client.payouts.get(made.id)).status, status);
  };
};
