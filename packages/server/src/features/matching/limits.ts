// What one merchant may have open. A match costs its taker nothing and locks another merchant's coins, so it is bounded
// both in number and as a share of its market.

import type { Row } from '../../platform/db/tables.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import type { Deps } from './deps.ts';
import { bucketsFor, type Demand } from './offer-index.ts';
import * as store from './store.ts';

/** The gateway knows no prices, so an asset's least withdrawal is its measure of a small amount. */
const ALLOWANCE_IN_MIN_AMOUNTS = 1000n;
/** A taker loses the allowance while this many sellers wait for fiat that it has marked paid. */
const WAITING_SELLERS = 3;

export async function checkOpenOffers(
  deps: Deps,
  tx: Transaction,
  merchant: Row<'merchants'>,
  refuse: Refuse<'LIMIT_REACHED'>,
): Promise<void> {
  if ((await deps.merchants.countRows(tx, merchant.id, 'offers')) < merchant.max_open_offers) return;
  const open = await store.countOpenOffers(tx.query, { merchantId: merchant.id });
  deps.merchants.checkLimit(merchant, 'max_open_offers', open.count, refuse);
}

/** `amount` is what the new payment would take, or undefined if no offer fits it yet. */
export async function checkOpenMatches(
  deps: Deps,
  tx: Transaction,
  { merchant, refuse }: { merchant: Row<'merchants'>; refuse: Refuse<'LIMIT_REACHED'> },
  { asset, fiat, market }: Demand,
  amount: bigint | undefined,
): Promise<void> {
  const takerId = merchant.id;
  const open = await store.sumOpenPayments(tx.query, { takerId, asset: asset.id, fiatCurrency: fiat.fiat_currency });
  deps.merchants.checkLimit(merchant, 'max_open_matches', open.count, refuse);
  // One payment alone may take a whole offer, even the market's only one.
  if (amount === undefined || open.held === 0n) return;
  const held = open.held + amount;
  if (held <= asset.minAmount * ALLOWANCE_IN_MIN_AMOUNTS && open.waiting_sellers < WAITING_SELLERS) return;

  const limit = merchant.max_market_share;
  const needed = (held * 100n) / BigInt(limit) - open.held;
  const buckets = bucketsFor(market, ['promptpay', 'bank'], 1n);
  if (!(await store.findLiquidity(tx.query, { buckets, takerId, needed })))
    throw refuse('LIMIT_REACHED', { setting: 'max_market_share', limit });
}
