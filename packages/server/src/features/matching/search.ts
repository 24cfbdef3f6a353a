// Finds the best offers that the gate lets through: the lowest rate first, then the oldest.

import type { Query } from '../../platform/db/database.ts';
import type { Control, Gate } from '../wallet/index.ts';
import type { Deps } from './deps.ts';
import { lowestRateFor } from './fiat.ts';
import type { Demand } from './offer-index.ts';
import type { OfferRow } from './store.ts';
import * as store from './store.ts';

interface Reader {
  query: Query;
  now: Date;
}

interface Found {
  offers: OfferRow[];
  /** Read for the payment's merchant and for the sellers of `offers`. */
  gate: Gate;
}

/** The control that stops a merchant whatever the amount. */
export const stopOf = (gate: Gate, merchantId: string, { asset }: Demand): Control | undefined =>
  gate.stop({ outflow: 'matched_payment', merchantId, asset: asset.id, amount: 0n });

/** A dearer offer gives fewer coins, so a seller's daily cap is a floor on the rate. Undefined if no rate will do. */
function lowestRateOf(gate: Gate, sellerId: string, demand: Demand): bigint | undefined {
  const cap = gate.remainingCap(sellerId, demand.asset.id);
  if (cap === 0n || stopOf(gate, sellerId, demand)) return undefined;
  return cap === undefined ? 0n : lowestRateFor(demand.fiatAmount, demand.fiat, cap, demand.asset.decimals);
}

const gateFor = (
  deps: Deps,
  reader: Reader,
  { merchantId }: Demand,
  sellers: { merchant_id: string }[],
): Promise<Gate> => deps.gate.read(reader, [merchantId, ...sellers.map((seller) => seller.merchant_id)]);

/** Its cost grows with the number of sellers, and not with the number of offers that are stopped. */
async function searchBySeller(deps: Deps, reader: Reader, demand: Demand, count: number): Promise<Found> {
  const sellers = await store.readSellers(reader.query, { buckets: demand.buckets, takerId: demand.merchantId });
  const gate = await gateFor(deps, reader, demand, sellers);
  const wanted = sellers.flatMap((seller) => {
    const rate = lowestRateOf(gate, seller.merchant_id, demand);
    return rate === undefined || rate > demand.maxRate ? [] : [{ ...seller, rate: String(rate) }];
  });
  const terms = { maxRate: demand.maxRate, fiatAmount: Number(demand.fiatAmount), limit: count };
  return {
    offers: await store.readBestOffersBySeller(reader.query, { ...terms, wanted: JSON.stringify(wanted) }),
    gate,
  };
}

/** Finds at most `count` offers, and at least one if any fits and may be matched. */
export async function searchOffers(deps: Deps, reader: Reader, demand: Demand, count: number): Promise<Found> {
  const { buckets, maxRate, merchantId: takerId } = demand;
  const terms = { buckets, maxRate, takerId, fiatAmount: Number(demand.fiatAmount), limit: count };
  const best = await store.readBestOffers(reader.query, terms);
  const gate = await gateFor(deps, reader, demand, best);
  const offers = best.filter(({ merchant_id, rate }) => rate >= (lowestRateOf(gate, merchant_id, demand) ?? Infinity));
  return offers.length === 0 && best.length === count ? searchBySeller(deps, reader, demand, count) : { offers, gate };
}
