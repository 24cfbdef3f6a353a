// The operator completes a payment whose fiat came after it expired. Its escrow is gone, so this is a new outflow.

import type { Call } from '../../platform/http/call.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { reserve, sell } from './offers.ts';
import { EXPIRE, emitToParties, movePayment, payMerchant, setStatus } from './states.ts';
import { offerOf, type PaymentRow } from './store.ts';

export async function completeLate(
  deps: Deps,
  tx: Transaction,
  found: PaymentRow,
  { resolution, refuse }: { resolution: string; refuse: Call<'resolveMatchedPayment'>['refuse'] },
): Promise<PaymentRow> {
  // The deadline has passed, but the worker may not have run yet.
  const expired = found.status === 'expired' ? found : await movePayment(deps, tx, found, EXPIRE);
  const { counterparty_id: merchantId, asset, amount } = expired;
  const offer = await offerOf(tx.query, expired);
  const isOnOffer = offer.remaining >= amount;
  const fromBalance = isOnOffer ? 0n : amount;

  const gate = await deps.gate.read(tx, [merchantId]);
  const stop = gate.stop({ outflow: 'matched_payment', merchantId, asset, amount });
  if (stop === 'payouts_paused') throw refuse('PAYOUTS_DISABLED');
  if (stop === 'merchant_status') throw refuse('COUNTERPARTY_INACTIVE');
  // This also refuses a debt, and names it.
  deps.gate.checkFunds(tx, { merchantId, asset: deps.assets.get(asset), total: fromBalance }, refuse);
  if (stop) {
    const { daily_caps } = await deps.merchants.read(tx.query, merchantId, refuse);
    throw refuse('DAILY_CAP_EXCEEDED', {
      cap: deps.assets.format(asset, BigInt(daily_caps[asset] ?? 0)),
      remaining: deps.assets.format(asset, gate.remainingCap(merchantId, asset) ?? 0n),
    });
  }

  const row = setStatus(tx, expired, { by: 'late_completion', to: 'completed', resolution });
  // Coins on offer were counted as accepted when the offer was made.
  deps.gate.countOutflow(tx, { merchantId, asset, accepted: fromBalance, sent: amount, at: tx.now });
  payMerchant(tx, row, isOnOffer ? 'held' : 'available');
  if (isOnOffer) sell(deps, tx, reserve(deps, tx, offer, amount), amount);
  emitToParties(deps, tx, 'matched_payment.completed', row);
  return row;
}
