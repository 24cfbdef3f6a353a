// What one merchant may have open. A match costs its taker nothing and locks another merchant's coins, so it is bounded
// both in number and as a share of its market.

import type { Transaction } from '../../platform/ledger/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import type { MerchantRow } from '../operator/index.ts';
import type { Deps } from './deps.ts';
import { type Demand, shelvesFor } from './offer-index.ts';
import { SELLERS } from './search.ts';

/** The gateway knows no prices, so an asset's least withdrawal is its measure of a small amount. */
const ALLOWANCE_IN_MIN_AMOUNTS = 1000n;
/** A taker loses the allowance while this many sellers wait for fiat that it has marked paid. */
const WAITING_SELLERS = 3;

/** A taker's open payments: their number in all markets, and their coins and waiting sellers in one. */
interface OpenMatches {
  count: number;
  held: bigint;
  waiting_sellers: number;
}

const OPEN_MATCHES = `
  SELECT count(*), coalesce(sum(amount) FILTER (WHERE is_here), 0) AS held,
    count(DISTINCT counterparty_id) FILTER (WHERE is_here AND status = 'paid') AS waiting_sellers
  FROM (
    SELECT *, asset = $2 AND fiat_currency = $3 AS is_here FROM matched_payments
    WHERE merchant_id = $1 AND status IN ('matched', 'paid')
  ) open`;

// The running sum stops at the first offer that makes it enough, so a deep market costs no more than a shallow one.
const HAS_ON_OFFER = `
  SELECT 1 FROM (
    SELECT sum(remaining) OVER (ROWS UNBOUNDED PRECEDING) AS total FROM (${SELLERS}) seller, LATERAL (
      SELECT remaining FROM offers o WHERE o.shelf = seller.shelf AND o.merchant_id = seller.merchant_id ORDER BY rate
    ) shelved WHERE seller.merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control IN ('merchant_status', 'debt'))
  ) running WHERE total >= $3 LIMIT 1`;

export async function checkOpenOffers(
  deps: Deps,
  tx: Transaction,
  merchant: MerchantRow,
  refuse: Refuse<'LIMIT_REACHED'>,
): Promise<void> {
  if ((await deps.merchants.countRows(tx, merchant.id, 'offers')) < merchant.max_open_offers) return;
  const [open] = await tx.query<{ count: number }>(
    "SELECT count(*) FROM offers WHERE merchant_id = $1 AND status = 'open'",
    [merchant.id],
  );
  deps.merchants.checkLimit(merchant, 'max_open_offers', open?.count ?? 0, refuse);
}

/** `amount` is what the new payment would take, or undefined if no offer fits it yet. */
export async function checkOpenMatches(
  deps: Deps,
  tx: Transaction,
  { merchant, refuse }: { merchant: MerchantRow; refuse: Refuse<'LIMIT_REACHED'> },
  { asset, fiat, market }: Demand,
  amount: bigint | undefined,
): Promise<void> {
  const [open] = (await tx.query<OpenMatches>(OPEN_MATCHES, [merchant.id, asset.id, fiat.fiat_currency])) as [
    OpenMatches,
  ];
  deps.merchants.checkLimit(merchant, 'max_open_matches', open.count, refuse);
  // One payment alone may take a whole offer, even the market's only one.
  if (amount === undefined || open.held === 0n) return;
  const held = open.held + amount;
  if (held <= asset.minAmount * ALLOWANCE_IN_MIN_AMOUNTS && open.waiting_sellers < WAITING_SELLERS) return;

  const limit = merchant.max_market_share;
  const needed = (held * 100n) / BigInt(limit) - open.held;
  const enough = await tx.query(HAS_ON_OFFER, [shelvesFor(market, ['promptpay', 'bank'], 1n), merchant.id, needed]);
  if (enough.length === 0) throw refuse('LIMIT_REACHED', { setting: 'max_market_share', limit });
}
