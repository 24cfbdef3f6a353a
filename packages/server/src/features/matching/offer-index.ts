// How offers are indexed. The cheapest offers are the first to be drained, so an index by rate alone would fill at its
// head with leftovers that every search had to pass. Instead each offer is in a bucket (the column `shelf`) for its market,
// its way of paying and the digits of the largest payment that it can take. A search reads the head of each bucket that fits.
import type { Schemas } from '@tillgate/contract';
import type { WalletAsset } from '../../platform/chains/index.ts';
import { FIAT_DIGITS, type Fiat, fiatRange } from './fiat.ts';
import type { OfferRow } from './store.ts';

/** What a payment asks of an offer. */
export interface Demand {
  merchantId: string;
  asset: WalletAsset;
  fiat: Fiat;
  market: string;
  /** From `bucketsFor`. */
  buckets: string[];
  fiatAmount: bigint;
  maxRate: bigint;
}

type PayType = Schemas['PayTo']['type'];

export const marketOf = (asset: string, fiatCurrency: string): string => `${asset} ${fiatCurrency}`;

const bucketOf = (market: string, type: PayType, digits: number): string => `${market} ${type} ${digits}`;

export function bucketsFor(market: string, types: PayType[], fiatAmount: bigint): string[] {
  const buckets: string[] = [];
  for (let digits = String(fiatAmount).length; digits <= FIAT_DIGITS; digits++)
    buckets.push(...types.map((type) => bucketOf(market, type, digits)));
  return buckets;
}

/** The columns that put an offer in the index. They are written with every change of `remaining`. */
export function indexColumnsOf(
  offer: OfferRow,
  coinDecimals: number,
): { min_fiat: number; max_fiat: number; shelf: string | null } {
  const { min, max } = fiatRange(offer.min_fill, offer.remaining, offer, coinDecimals);
  const bucket = bucketOf(marketOf(offer.asset, offer.fiat_currency), offer.pay_to.type, String(max).length);
  return { min_fiat: min, max_fiat: max, shelf: min <= max ? bucket : null };
}
