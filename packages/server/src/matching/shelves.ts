// How offers are filed and found. The cheapest offers are the first to be drained, so an index by rate alone would fill
// at its head with leftovers that every search had to pass. Instead an offer lies on a shelf, by its market, its way of
// paying and the digits of the largest payment that it can take; a search reads the head of each shelf that is big enough.
import type { Schemas } from '@tillgate/contract';
import type { Query } from '../db/database.ts';
import { FIAT_DIGITS, fiatRange } from './fiat.ts';
import type { OfferRow } from './rows.ts';

/** What a payment asks of an offer. */
export interface Demand {
  merchantId: string;
  market: string;
  /** From `shelvesFor`. */
  shelves: string[];
  fiatAmount: bigint;
  maxRate: bigint;
}

type PayType = Schemas['PayTo']['type'];

// An offer is passed over while its maker cannot confirm a payment, or owes money.
const BEST = `
  SELECT head.* FROM unnest($1::text[]) wanted (shelf), LATERAL (
    SELECT * FROM offers o
    WHERE o.shelf = wanted.shelf AND rate <= $2 AND $3 BETWEEN min_fiat AND max_fiat AND merchant_id <> $4
      AND (SELECT status = 'active' AND NOT EXISTS (SELECT FROM balances b WHERE b.merchant_id = m.id AND available < 0)
           FROM merchants m WHERE m.id = o.merchant_id)
    ORDER BY rate, position LIMIT $5
  ) head ORDER BY rate, position LIMIT $5`;

const LOWEST_RATES = `
  SELECT wanted.shelf, head.rate FROM unnest($1::text[]) wanted (shelf),
    LATERAL (SELECT rate FROM offers o WHERE o.shelf = wanted.shelf ORDER BY rate LIMIT 1) head`;

export const marketOf = (asset: string, fiatCurrency: string): string => `${asset} ${fiatCurrency}`;

const shelfOf = (market: string, type: PayType, digits: number): string => `${market} ${type} ${digits}`;

export function shelvesFor(market: string, types: PayType[], fiatAmount: bigint): string[] {
  const shelves: string[] = [];
  for (let digits = String(fiatAmount).length; digits <= FIAT_DIGITS; digits++)
    shelves.push(...types.map((type) => shelfOf(market, type, digits)));
  return shelves;
}

/** The columns that put an offer in the index. They are written with every change of `remaining`. */
export function filingOf(
  offer: OfferRow,
  coinDecimals: number,
): { min_fiat: number; max_fiat: number; shelf: string | null } {
  const { min, max } = fiatRange(offer.min_fill, offer.remaining, offer, coinDecimals);
  const shelf = shelfOf(marketOf(offer.asset, offer.fiat_currency), offer.pay_to.type, String(max).length);
  return { min_fiat: min, max_fiat: max, shelf: min <= max ? shelf : null };
}

/** The lowest rate first, then the oldest. */
export const bestOffers = (query: Query, demand: Demand, count: number): Promise<OfferRow[]> =>
  query<OfferRow>(BEST, [demand.shelves, demand.maxRate, demand.fiatAmount, demand.merchantId, count]);

/** An empty shelf is left out. */
export async function lowestRates(query: Query, shelves: string[]): Promise<Map<string, bigint>> {
  const heads = await query<{ shelf: string; rate: bigint }>(LOWEST_RATES, [shelves]);
  return new Map(heads.map(({ shelf, rate }) => [shelf, rate]));
}
