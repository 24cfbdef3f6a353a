// Finds a payment its offer. A write must name its books before it starts, so a search outside it guesses whose offer
// will win, and the search inside it decides. A wrong guess writes nothing, and the next one names more books.

import type { Schemas } from '@tillgate/contract';
import { promptpayPayload } from '@tillgate/rails/promptpay';
import { findAsset } from '../../platform/chains/index.ts';
import { DatabaseUnavailable } from '../../platform/db/database.ts';
import type { Call } from '../../platform/http/call.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import type { Deps } from './deps.ts';
import { coinsFor, readFiat, readFiatAmount, readRate } from './fiat.ts';
import { checkOpenMatches } from './limits.ts';
import { bucketsFor, type Demand, marketOf } from './offer-index.ts';
import { reserve } from './offers.ts';
import { presentPayment } from './present.ts';
import { searchOffers, stopOf } from './search.ts';
import { emitToParties } from './states.ts';
import { byOrderId, type OfferRow, type PaymentRow } from './store.ts';
import type { Waiter } from './waiting.ts';

const LIFETIME_MS = 30 * 60 * 1000;
const MAX_BOOKS = 64;
const MAX_WRONG_GUESSES = 50;

const NO_OFFER = Symbol('no offer fits');
const WRONG_GUESS = Symbol('the best offer is in a book that is not locked');

type Request = Pick<Call<'createMatchedPayment'>, 'merchant' | 'body' | 'refuse' | 'commit'> & { isPromptpay: boolean };

function readDemand(deps: Deps, { merchant, body, refuse, isPromptpay }: Request): Demand {
  const fiat = readFiat(body.fiat_currency);
  const fiatAmount = readFiatAmount(fiat, body.fiat_amount);
  const maxRate = readRate(body.max_rate, 'max_rate');
  const asset = findAsset(deps, body, refuse);
  const market = marketOf(asset.id, fiat.fiat_currency);
  const buckets = bucketsFor(market, isPromptpay ? ['promptpay'] : ['promptpay', 'bank'], fiatAmount);
  return { merchantId: merchant.id, asset, fiat, market, buckets, fiatAmount, maxRate };
}

function insertPayment(deps: Deps, tx: Transaction, request: Request, demand: Demand, offer: OfferRow): PaymentRow {
  const { merchantId, fiatAmount } = demand;
  const { asset, fiat_currency, fiat_decimals, rate, pay_to } = offer;
  const row: PaymentRow = {
    id: newId('mpay'),
    merchant_id: merchantId,
    sequence: tx.nextSequence(merchantId),
    counterparty_id: offer.merchant_id,
    counterparty_sequence: tx.nextSequence(offer.merchant_id),
    paid_sequence: null,
    offer_id: offer.id,
    order_id: request.body.order_id ?? null,
    status: 'matched',
    asset,
    amount: coinsFor(fiatAmount, offer, demand.asset.decimals),
    fiat_currency,
    fiat_decimals,
    fiat_amount: fiatAmount,
    rate,
    pay_to,
    qr_payload: request.isPromptpay && pay_to.type === 'promptpay' ? promptpayPayload(pay_to.id, fiatAmount) : null,
    resolution: null,
    expires_at: new Date(tx.now.getTime() + LIFETIME_MS),
    paid_at: null,
    disputed_at: null,
    created_at: tx.now,
  };
  tx.insert('matched_payments', row);
  reserve(deps, tx, offer, row.amount);
  deps.gate.countOutflow(tx, { merchantId: offer.merchant_id, asset, sent: row.amount, at: tx.now });
  emitToParties(deps, tx, 'matched_payment.created', row);
  return row;
}

/** The offer that the payment takes. `locked` are the sellers whose books this write holds. */
async function chooseOffer(
  deps: Deps,
  tx: Transaction,
  request: Request,
  demand: Demand,
  locked: string[],
): Promise<OfferRow> {
  const { offers, gate } = await searchOffers(deps, tx, demand, 1);
  const ownStop = stopOf(gate, demand.merchantId, demand);
  if (ownStop === 'payouts_paused') throw request.refuse('PAYOUTS_DISABLED');
  // The taker may have been suspended while its request waited. Its debt is no obstacle, since it receives the coins.
  const offer = ownStop === 'merchant_status' ? undefined : offers[0];
  if (offer && !locked.includes(offer.merchant_id)) throw WRONG_GUESS;
  const amount = offer && coinsFor(demand.fiatAmount, offer, demand.asset.decimals);
  await checkOpenMatches(deps, tx, request, demand, amount);
  if (!offer || !amount) throw NO_OFFER;
  // The search only forecasts what the gate allows. This decides.
  const release = { outflow: 'matched_payment', merchantId: offer.merchant_id, asset: offer.asset, amount } as const;
  if (gate.stop(release)) throw WRONG_GUESS;
  return offer;
}

/** It commits even when no offer was found, so that a repeat or a used `order_id` is answered without waiting. */
async function tryToMatch(
  deps: Deps,
  request: Request,
  demand: Demand,
): Promise<Schemas['MatchedPayment'] | undefined> {
  const { body, commit, refuse } = request;
  for (let guesses = 0; guesses < MAX_WRONG_GUESSES; guesses++) {
    const likely = await searchOffers(
      deps,
      { query: deps.database.query, now: deps.now() },
      demand,
      Math.min(4 ** guesses, MAX_BOOKS),
    );
    const merchants = likely.offers.map((offer) => offer.merchant_id);
    const earlier = body.order_id === undefined ? undefined : byOrderId(demand.merchantId, body.order_id);
    try {
      return await commit({ merchants, lookups: earlier && [earlier] }, async (tx) => {
        if (earlier?.row) throw refuse('DUPLICATE_ORDER_ID', { existing_id: earlier.row.id });
        const best = await chooseOffer(deps, tx, request, demand, merchants);
        return presentPayment(deps, insertPayment(deps, tx, request, demand, best), 'merchant');
      });
    } catch (error) {
      if (error === NO_OFFER) return undefined;
      if (error !== WRONG_GUESS) throw error;
    }
  }
  throw new DatabaseUnavailable('Too many payments are competing for the same offers');
}

export async function matchPayment(deps: Deps, request: Request): Promise<Schemas['MatchedPayment']> {
  const waiter: Waiter = { demand: readDemand(deps, request) };
  const deadline = performance.now() + request.body.window_seconds * 1000;
  for (;;) {
    const isLastTry = performance.now() >= deadline;
    const payment = await deps.searchLimit.runExclusive(() => tryToMatch(deps, request, waiter.demand));
    if (payment) return payment;
    if (isLastTry) throw request.refuse('INSUFFICIENT_LIQUIDITY');
    // The window is not over, so the answer must be one that a client retries, on an instance that is staying.
    if (deps.signals.isStopping) throw new DatabaseUnavailable('The gateway is stopping');
    await deps.waiting.waitForOffer(waiter, Math.max(deadline - performance.now(), 0) + 1);
  }
}
