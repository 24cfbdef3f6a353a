// An offer's states and its escrow. The maker's `held` account always has the offer's `remaining` and `reserved`.

import type { EventType, Schemas } from '@tillgate/contract';
import { parsePromptpayId } from '@tillgate/rails/promptpay';
import { findAsset, readAmount } from '../../platform/chains/index.ts';
import type { Call } from '../../platform/http/call.ts';
import { LedgerFault, type Transaction } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import { invalid } from '../../platform/runtime/refusal.ts';
import type { Deps } from './deps.ts';
import { type Fiat, readFiat, readRate } from './fiat.ts';
import { checkOpenOffers } from './limits.ts';
import { indexColumnsOf, marketOf } from './offer-index.ts';
import { presentOffer } from './present.ts';
import type { OfferRow } from './store.ts';

type Status = OfferRow['status'];
type Change = Partial<Pick<OfferRow, 'status' | 'remaining' | 'reserved' | 'sold'>>;

const ALLOWED: Record<Status, Status[]> = { open: ['filled', 'cancelled'], filled: [], cancelled: [] };

/** Bank instructions hold an account number, so they are sealed. */
function readPayTo(
  { vault }: Deps,
  given: Schemas['PayTo'],
  { fiat_currency }: Fiat,
  offerId: string,
): OfferRow['pay_to'] {
  if (given.type === 'bank') return { type: 'bank', sealed: vault.seal(given.instructions, offerId) };
  if (fiat_currency !== 'THB')
    throw invalid({ field: 'fiat_currency', rule: 'promptpay_currency', provided: fiat_currency });
  const parsed = parsePromptpayId(given.id);
  if ('id' in parsed) return { type: 'promptpay', id: parsed.id };
  throw invalid({ field: 'pay_to.id', rule: parsed.fault, provided: given.id });
}

function emitToMaker(deps: Deps, tx: Transaction, type: Extract<EventType, `offer.${string}`>, offer: OfferRow): void {
  deps.webhooks.emitSealed(tx, offer.merchant_id, type, presentOffer(deps, offer));
}

export async function openOffer(
  deps: Deps,
  tx: Transaction,
  { merchant, body, refuse }: Call<'createOffer'>,
): Promise<OfferRow> {
  const fiat = readFiat(body.fiat_currency);
  const id = newId('ofr');
  const terms = {
    ...fiat,
    rate: readRate(body.rate, 'rate'),
    pay_to: readPayTo(deps, body.pay_to, fiat, id),
  };
  deps.gate.checkPauses('matched_payment', refuse);
  const asset = findAsset(deps, body, refuse);
  const amount = readAmount(asset, body.amount);
  const min_fill = readAmount(asset, body.min_fill ?? '0', 'min_fill');
  if (min_fill > amount)
    throw invalid({ field: 'min_fill', rule: 'at_most', expected: body.amount, provided: body.min_fill });
  await checkOpenOffers(deps, tx, merchant, refuse);
  await deps.gate.admit(tx, { outflow: 'matched_payment', merchant, asset, amount }, refuse);

  const offer: OfferRow = {
    ...terms,
    id,
    merchant_id: merchant.id,
    sequence: tx.nextSequence(merchant.id),
    status: 'open',
    asset: asset.id,
    amount,
    remaining: amount,
    reserved: 0n,
    sold: 0n,
    min_fill,
    created_at: tx.now,
  };
  tx.insert('offers', { ...offer, ...indexColumnsOf(offer, asset.decimals) });
  tx.transfer({ ...escrowOf(offer, amount), type: 'offer', from: 'available', to: 'held' });
  emitToMaker(deps, tx, 'offer.created', offer);
  tx.afterCommit(() => deps.waiting.announce(marketOf(offer.asset, offer.fiat_currency)));
  return offer;
}

function escrowOf(
  offer: OfferRow,
  amount: bigint,
): { merchantId: string; asset: string; amount: bigint; sourceId: string } {
  return { merchantId: offer.merchant_id, asset: offer.asset, amount, sourceId: offer.id };
}

function updateOffer(deps: Deps, tx: Transaction, before: OfferRow, change: Change): OfferRow {
  const offer = { ...before, ...change };
  if (offer.status !== before.status && !ALLOWED[before.status].includes(offer.status))
    throw new LedgerFault(`${offer.id} cannot go from ${before.status} to ${offer.status}`);
  tx.update('offers', offer.id, { ...change, ...indexColumnsOf(offer, deps.assets.get(offer.asset).decimals) });
  if (offer.remaining > before.remaining)
    tx.afterCommit(() => deps.waiting.announce(marketOf(offer.asset, offer.fiat_currency)));
  if (offer.status !== before.status && offer.status !== 'open') emitToMaker(deps, tx, `offer.${offer.status}`, offer);
  return offer;
}

function releaseEscrow(deps: Deps, tx: Transaction, offer: OfferRow, amount: bigint): void {
  tx.transfer({ ...escrowOf(offer, amount), type: 'offer_release', from: 'held', to: 'available' });
  deps.gate.countOutflow(tx, {
    merchantId: offer.merchant_id,
    asset: offer.asset,
    accepted: -amount,
    at: offer.created_at,
  });
}

export function closeOffer(deps: Deps, tx: Transaction, offer: OfferRow): OfferRow {
  releaseEscrow(deps, tx, offer, offer.remaining);
  return updateOffer(deps, tx, offer, { status: 'cancelled', remaining: 0n });
}

export function reserve(deps: Deps, tx: Transaction, offer: OfferRow, amount: bigint): OfferRow {
  return updateOffer(deps, tx, offer, { remaining: offer.remaining - amount, reserved: offer.reserved + amount });
}

/** A payment was cancelled or expired. Its coins are on offer again, or are released if the offer has been cancelled. */
export function unreserve(deps: Deps, tx: Transaction, offer: OfferRow, amount: bigint): void {
  const isOpen = offer.status === 'open';
  if (!isOpen) releaseEscrow(deps, tx, offer, amount);
  updateOffer(deps, tx, offer, {
    remaining: isOpen ? offer.remaining + amount : 0n,
    reserved: offer.reserved - amount,
  });
}

/** The caller moves the coins. */
export function sell(deps: Deps, tx: Transaction, offer: OfferRow, amount: bigint): void {
  const sold = offer.sold + amount;
  const status = offer.status === 'open' && sold === offer.amount ? 'filled' : offer.status;
  updateOffer(deps, tx, offer, { status, reserved: offer.reserved - amount, sold });
}
