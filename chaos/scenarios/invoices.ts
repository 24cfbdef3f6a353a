import assert from 'node:assert/strict';
import { USDT } from '@tillgate/conformance';
import { decimal, millionths, ONE } from '../model.ts';
import { bookWithdrawal, FEE_BPS, newRecipient, type Scenario, uniqueAmount, unlessRefused } from '../scenario.ts';

/** Paid whole, in parts, short or over; then two refunds race for more than there is. Reorganisations undo any of it. */
export const invoice: Scenario = async (context) => {
  const { random, shop } = context;
  const { invoices, sandbox } = shop.client;
  const { id, deposit_address } = await invoices.create({ ...USDT, amount: '100', order_id: String(context.serial()) });
  const parts = random.pick([[100], [100], [60, 40], [70], [130]]).map((coins) => uniqueAmount(context, coins));
  for (const part of parts) {
    const sent = { ...USDT, address: deposit_address, amount: decimal(part), confirmed: random.chance(0.9) };
    await unlessRefused(sandbox.deposit(sent), 'NOT_FOUND');
  }
  const share = 66n * ONE;
  const refund = () =>
    unlessRefused(invoices.refund(id, newRecipient(context, share)), 'INVOICE_NOT_REFUNDABLE', 'REFUND_EXCEEDS_NET');
  const refunds = (await Promise.all([refund(), refund()])).filter((each) => each !== undefined);

  return async (model) => {
    const received = model.receive(shop, USDT, deposit_address, parts);
    const fee = (received * FEE_BPS) / 10_000n;
    model.book(shop, USDT, -fee);
    model.acknowledge(shop, id, 'invoice.created');
    let refunded = 0n;
    for (const each of refunds) {
      const sending = { shop, pair: USDT, id: each.withdrawal_id, to: each.to_address, amount: share };
      const status = await bookWithdrawal(model, sending);
      model.acknowledge(shop, each.id, 'refund.created', `refund.${status}`);
      if (status === 'confirmed') refunded += share;
    }
    assert.ok(refunded <= share, `${id} was refunded more than it was ever sent`);
    const found = await invoices.get(id);
    const amounts = [found.amount_received, found.fee, found.amount_refunded].map(millionths);
    assert.deepEqual(amounts, [received, fee, refunded], `${id} shows ${amounts}, not ${[received, fee, refunded]}`);
    if (refunded === 0n) assert.equal(found.status, received >= 100n * ONE ? 'paid' : 'expired');
  };
};
