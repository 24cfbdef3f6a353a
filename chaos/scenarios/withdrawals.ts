import assert from 'node:assert/strict';
import { USDT } from '@tillgate/conformance';
import { APPROVAL_THRESHOLD, bookWithdrawal, newRecipient, type Scenario, uniqueAmount } from '../scenario.ts';

export const withdrawal: Scenario = async (context) => {
  const { random, shop } = context;
  const amount = uniqueAmount(context, random.between(1, 50));
  const recipient = newRecipient(context, amount);
  const body = { ...USDT, ...recipient, client_reference: random.chance(0.3) ? recipient.to_address : undefined };
  const headers: Record<string, string> = random.chance(0.7) ? { Prefer: 'respond-async' } : {};
  const create = (idempotencyKey: string): Promise<string> =>
    shop.client.withdrawals.create(body, { headers, idempotencyKey }).then(
      ({ id }) => id,
      (error) => (error.code === 'BROADCAST_REJECTED' ? error.details.withdrawal_id : Promise.reject(error)),
    );

  // An impatient caller sends it twice at once, which the proxy gives to both instances.
  const keys = [recipient.to_address, body.client_reference ? `${recipient.to_address} again` : recipient.to_address];
  const [id = '', repeat = id] = await Promise.all(keys.slice(0, random.between(1, 2)).map(create));
  assert.equal(repeat, id, 'A repeated request made a second withdrawal');
  return async (model) => {
    await bookWithdrawal(model, { shop, pair: USDT, id, to: recipient.to_address, amount });
  };
};

/** Some are never decided, so that the run ends with money on hold. */
export const approval: Scenario = async (context) => {
  const { random, shop, operator } = context;
  const amount = APPROVAL_THRESHOLD + uniqueAmount(context, 1);
  const recipient = newRecipient(context, amount);
  const { id } = await shop.client.withdrawals.create({ ...USDT, ...recipient });
  const decision = random.pick(['approve', 'reject', undefined] as const);
  if (decision) await operator.operator.withdrawals[decision](id);
  return async (model) => {
    const status = await bookWithdrawal(model, { shop, pair: USDT, id, to: recipient.to_address, amount });
    assert.equal(status === 'pending_approval', !decision, `${id} is ${status} after the decision ${decision}`);
    if (decision === 'reject') assert.equal(status, 'failed');
  };
};
