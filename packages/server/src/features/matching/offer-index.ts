// How offers are filed and found. The cheapest offers are the first to be drained, so an index by rate alone would fill
// at its head with leftovers that every search had to pass. Instead an offer lies on a shelf, by its market, its way of
// paying and the digits of the largest payment that it can take; a search reads the head of each shelf that is big enough.
import type { Schemas } from '@tillgate/contract';
import type { WalletAsset } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { FIAT_DIGITS, type Fiat, fiatRange } from './fiat.ts';
import type { OfferRow } from './rows.ts';

/** What a payment asks of an offer. */
export interface Demand {
  merchantId: string;
  asset: WalletAsset;
  fiat: Fiat;
  market: string;
  /** From `shelvesFor`. */
  shelves: string[];
  fiatAmount: bigint;
  maxRate: bigint;
}

type PayType = Schemas['PayTo']['type'];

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

/** An empty shelf is left out. */
export async function lowestRates(query: Query, shelves: string[]): Promise<Map<string, bigint>> {
  const heads = await query<{ shelf: string; rate: bigint }>(LOWEST_RATES, [shelves]);
  return new Map(heads.map(({ shelf, rate }) => [shelf, rate]));
}
