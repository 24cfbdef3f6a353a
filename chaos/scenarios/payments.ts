import assert from 'node:assert/strict';
import type { Schemas } from '@tillgate/client';
import { until } from '@tillgate/conformance';
import { type Model, ONE, type Shop } from '../model.ts';
import { type Check, type Context, ended, FEE_BPS, type Scenario, unlessRefused } from '../scenario.ts';

const USD = { currency: 'USD', network: null };
const CENT = ONE / 100n;

const orderOf = ({ random, serial }: Context) => ({
  amount: random.between(2000, 50_000),
  currency: 'USD',
  customer_email: `customer-${serial() % 20}@example.com`,
});

/** A payment brings in its amount less the fee. A reversal takes back all of it, and the fee is not given back. */
function bookPayment(model: Model, shop: Shop, cents: number, { hasSettled = true, isReversed = false }): void {
  const amount = BigInt(cents);
  if (hasSettled) model.book(shop, USD, (amount - (amount * FEE_BPS) / 10_000n - (isReversed ? amount : 0n)) * CENT);
  model.bought.processorRequests++;
}

/** A merchant in debt can send nothing out, so each starts with more dollars than any reversal can take. */
export async function openingDollars(shop: Shop): Promise<Check> {
  const order = { amount: 1_000_000_000, currency: 'USD', customer_email: 'investor@example.com' };
  const { id } = await shop.client.payments.create({ ...order, method: { type: 'card', token: 'tok_ok' } });
  return (model) => {
    model.acknowledge(shop, id, 'payment.succeeded');
    bookPayment(model, shop, order.amount, {});
  };
}

/** Charged at once or confirmed later, then refunded in part or disputed. */
export const cardPayment: Scenario = async (context) => {
  const { random, shop } = context;
  const { payments } = shop.client;
  const order = orderOf(context);
  const method = { type: 'card', token: random.pick(['tok_ok', 'tok_ok', 'tok_ok', 'tok_chargeback']) } as const;
  const isDisputed = method.token === 'tok_chargeback';
  const { id, status } = await payments.create({ ...order, method: random.chance(0.7) ? method : undefined });
  if (status === 'requires_method') await payments.confirm(id, { method });
  const cents = random.between(100, 1000);
  const refunding = payments.refunds.create(id, { amount: cents });
  const refund = await unlessRefused(refunding, 'INVALID_STATE_TRANSITION');

  return async (model) => {
    const open: Schemas['PaymentStatus'][] = isDisputed ? ['succeeded', 'partially_refunded'] : [];
    await ended(() => payments.get(id), 'processing', ...open);
    model.acknowledge(
      shop,
      id,
      'payment.created',
      'payment.succeeded',
      ...(isDisputed ? ['payment.charged_back'] : []),
    );
    bookPayment(model, shop, order.amount, { isReversed: isDisputed });
    if (!refund) return;
    const refunds = await until(async () => {
      const { data } = await payments.refunds.list(id);
      return data.every((each) => each.status !== 'processing') && data;
    }, `the refunds of ${id} to end`);
    // An attempt that the processor turned away stays on record as failed, and the client's retry is a new refund.
    for (const each of refunds) {
      if (each.id !== refund.id) assert.equal(each.failure?.code, 'processor_unavailable');
      model.acknowledge(shop, each.id, 'payment_refund.created', `payment_refund.${each.status}`);
    }
    if (refunds.find((each) => each.id === refund.id)?.status !== 'succeeded') return;
    model.book(shop, USD, -BigInt(cents) * CENT);
    model.bought.processorRequests++;
  };
};

export const achPayment: Scenario = async (context) => {
  const { random, shop } = context;
  const { payments, sandbox } = shop.client;
  const order = orderOf(context);
  const account = { routing_number: '073000228', account_number: `0000${context.serial()}`, holder_name: 'Jane Doe' };
  const { id } = await payments.create({ ...order, method: { type: 'ach', account_type: 'checking', ...account } });
  const giveBack = () =>
    unlessRefused(sandbox.returnAch({ payment_id: id, ach_return_code: 'R01' }), 'INVALID_STATE_TRANSITION');
  // The bank says it twice.
  const returned = random.chance(0.3) ? (await Promise.all([giveBack(), giveBack()])).find(Boolean) : undefined;

  return async (model) => {
    const { status, settles_at } = await ended(() => payments.get(id), 'processing');
    assert.equal(status, returned ? 'returned' : 'succeeded');
    model.acknowledge(shop, id, 'payment.created', returned ? 'ach.returned' : 'payment.succeeded');
    bookPayment(model, shop, order.amount, { hasSettled: settles_at !== null, isReversed: Boolean(returned) });
  };
};

export const settlement: Scenario = async ({ random, shop, operator, serial }) => {
  const body = { amount: random.between(100, 1000), reference: `databaseProxy-${serial()}` };
  const made = await operator.operator.settlements.create(shop.id, body);
  return (model) => {
    model.acknowledge(shop, made.id, 'settlement.created');
    model.book(shop, USD, -BigInt(body.amount) * CENT);
  };
};
