// Finds the best offers that the gate lets through: the lowest rate first, then the oldest.

import type { Query } from '../../platform/db/database.ts';
import type { Control, Gate } from '../wallet/index.ts';
import type { Deps } from './deps.ts';
import { lowestRateFor } from './fiat.ts';
import type { Demand } from './offer-index.ts';
import type { OfferRow } from './rows.ts';

interface Reader {
  query: Query;
  now: Date;
}

interface Found {
  offers: OfferRow[];
  /** Read for the payment's merchant and for the sellers of `offers`. */
  gate: Gate;
}

const BEST = `
  SELECT head.* FROM unnest($1::text[]) wanted (shelf), LATERAL (
    SELECT * FROM offers o
    WHERE o.shelf = wanted.shelf AND rate <= $2 AND $3 BETWEEN min_fiat AND max_fiat AND merchant_id <> $4
    ORDER BY rate, position LIMIT $5
  ) head ORDER BY rate, position LIMIT $5`;

// The sellers on the shelves `$1`, other than `$2`. Each step jumps in the index past all the offers of one seller.
export const SELLERS = `
  WITH RECURSIVE sellers AS (
    SELECT shelf::ident, ''::ident AS merchant_id FROM unnest($1::text[]) shelf
    UNION ALL
    SELECT next.* FROM sellers s, LATERAL (
      SELECT shelf, merchant_id FROM offers o
      WHERE o.shelf IS NOT NULL AND (o.shelf, o.merchant_id) > (s.shelf, s.merchant_id)
      ORDER BY shelf, merchant_id LIMIT 1
    ) next WHERE next.shelf = s.shelf
  ) SELECT * FROM sellers WHERE merchant_id NOT IN ('', $2)`;

const BEST_BY_SELLER = `
  SELECT head.* FROM json_populate_recordset(null::offers, $1) wanted, LATERAL (
    SELECT * FROM offers o
    WHERE o.shelf = wanted.shelf AND o.merchant_id = wanted.merchant_id AND o.rate BETWEEN wanted.rate AND $2
      AND $3 BETWEEN o.min_fiat AND o.max_fiat
    ORDER BY rate, position LIMIT $4
  ) head ORDER BY head.rate, head.position LIMIT $4`;

/** The control that stops a merchant whatever the amount. */
export const stopOf = (gate: Gate, merchantId: string, { asset }: Demand): Control | undefined =>
  gate.stop({ outflow: 'matched_payment', merchantId, asset: asset.id, amount: 0n });

/** A dearer offer gives fewer coins, so a seller's daily cap is a floor on the rate. Undefined if no rate will do. */
function lowestRateOf(gate: Gate, sellerId: string, demand: Demand): bigint | undefined {
  const room = gate.room(sellerId, demand.asset.id);
  if (room === 0n || stopOf(gate, sellerId, demand)) return undefined;
  return room === undefined ? 0n : lowestRateFor(demand.fiatAmount, demand.fiat, room, demand.asset.decimals);
}

const gateFor = (
  deps: Deps,
  reader: Reader,
  { merchantId }: Demand,
  sellers: { merchant_id: string }[],
): Promise<Gate> => deps.gate.read(reader, [merchantId, ...sellers.map((seller) => seller.merchant_id)]);

/** Its cost grows with the number of sellers, and not with the number of offers that are stopped. */
async function searchBySeller(deps: Deps, reader: Reader, demand: Demand, count: number): Promise<Found> {
  const sellers = await reader.query<{ shelf: string; merchant_id: string }>(SELLERS, [
    demand.shelves,
    demand.merchantId,
  ]);
  const gate = await gateFor(deps, reader, demand, sellers);
  const wanted = sellers.flatMap((seller) => {
    const rate = lowestRateOf(gate, seller.merchant_id, demand);
    return rate === undefined || rate > demand.maxRate ? [] : [{ ...seller, rate: String(rate) }];
  });
  const values = [JSON.stringify(wanted), demand.maxRate, demand.fiatAmount, count];
  return { offers: await reader.query<OfferRow>(BEST_BY_SELLER, values), gate };
}

/** Finds at most `count` offers, and at least one if any fits and may be matched. */
export async function searchOffers(deps: Deps, reader: Reader, demand: Demand, count: number): Promise<Found> {
  const { shelves, maxRate, fiatAmount, merchantId } = demand;
  const best = await reader.query<OfferRow>(BEST, [shelves, maxRate, fiatAmount, merchantId, count]);
  const gate = await gateFor(deps, reader, demand, best);
  const offers = best.filter(({ merchant_id, rate }) => rate >= (lowestRateOf(gate, merchant_id, demand) ?? Infinity));
  return offers.length === 0 && best.length === count ? searchBySeller(deps, reader, demand, count) : { offers, gate };
}
