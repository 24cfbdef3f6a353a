// Written by `npm run generate`. Do not edit.
// Its source is src/features/matching/store.sql.
import { first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findOffer = first<{ id: string }, Row<'offers'>>(
  "SELECT * FROM offers WHERE id = $1",
  ["id"],
);

export const countOpenOffers = one<{ merchantId: string }, { count: number }>(
  "SELECT count(*) AS \"count\" FROM offers WHERE merchant_id = $1 AND status = 'open'",
  ["merchantId"],
);

/** An empty bucket is left out. */
export const readLowestRates = many<{ buckets: readonly string[] }, { bucket: string; rate: Row<'offers'>['rate'] }>(
  "SELECT wanted.shelf AS \"bucket\", head.rate FROM unnest($1::text[]) wanted (shelf),\n  LATERAL (SELECT rate FROM offers o WHERE o.shelf = wanted.shelf ORDER BY rate LIMIT 1) head",
  ["buckets"],
);

export const readBestOffers = many<{ buckets: readonly string[]; maxRate: bigint; fiatAmount: number; takerId: string; limit: number }, Row<'offers'>>(
  "SELECT head.* FROM unnest($1::text[]) wanted (shelf), LATERAL (\n  SELECT * FROM offers o\n  WHERE o.shelf = wanted.shelf AND rate <= $2 AND $3 BETWEEN min_fiat AND max_fiat AND merchant_id <> $4\n  ORDER BY rate, position LIMIT $5\n) head ORDER BY rate, position LIMIT $5",
  ["buckets","maxRate","fiatAmount","takerId","limit"],
);

/** `wanted` is a JSON array that gives each `shelf` and `merchant_id` to search, with the lowest `rate` to accept. */
export const readBestOffersBySeller = many<{ wanted: string; maxRate: bigint; fiatAmount: number; limit: number }, Row<'offers'>>(
  "SELECT head.* FROM json_populate_recordset(null::offers, $1) wanted, LATERAL (\n  SELECT * FROM offers o\n  WHERE o.shelf = wanted.shelf AND o.merchant_id = wanted.merchant_id AND o.rate BETWEEN wanted.rate AND $2\n    AND $3 BETWEEN o.min_fiat AND o.max_fiat\n  ORDER BY rate, position LIMIT $4\n) head ORDER BY head.rate, head.position LIMIT $4",
  ["wanted","maxRate","fiatAmount","limit"],
);

/** The sellers in each bucket. Each step jumps in the index past all the offers of one seller. */
export const readSellers = many<{ buckets: readonly string[]; takerId: string }, { shelf: string; merchant_id: string }>(
  "WITH RECURSIVE sellers AS (\n  SELECT shelf::ident, ''::ident AS merchant_id FROM unnest($1::text[]) shelf\n  UNION ALL SELECT next.* FROM sellers s, LATERAL (\n    SELECT shelf, merchant_id FROM offers o WHERE o.shelf IS NOT NULL AND (o.shelf, o.merchant_id) > (s.shelf, s.merchant_id)\n    ORDER BY shelf, merchant_id LIMIT 1\n  ) next WHERE next.shelf = s.shelf\n)\nSELECT shelf AS \"shelf\", merchant_id AS \"merchant_id\" FROM sellers WHERE merchant_id NOT IN ('', $2)",
  ["buckets","takerId"],
);

/** Gives a row if the sellers that are not stopped offer at least `needed`. It finds them as `readSellers` does. The running sum stops at the first offer that makes it enough, so a deep market costs no more than a shallow one. */
export const findLiquidity = first<{ buckets: readonly string[]; takerId: string; needed: bigint }, { total: bigint | null }>(
  "WITH RECURSIVE sellers AS (\n  SELECT shelf::ident, ''::ident AS merchant_id FROM unnest($1::text[]) shelf\n  UNION ALL SELECT next.* FROM sellers s, LATERAL (\n    SELECT shelf, merchant_id FROM offers o WHERE o.shelf IS NOT NULL AND (o.shelf, o.merchant_id) > (s.shelf, s.merchant_id)\n    ORDER BY shelf, merchant_id LIMIT 1\n  ) next WHERE next.shelf = s.shelf\n)\nSELECT total FROM (\n  SELECT sum(remaining) OVER (ROWS UNBOUNDED PRECEDING) AS total FROM sellers s, LATERAL (\n    SELECT remaining FROM offers o WHERE o.shelf = s.shelf AND o.merchant_id = s.merchant_id ORDER BY rate\n  ) offered\n  WHERE s.merchant_id NOT IN ('', $2)\n    AND s.merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control IN ('merchant_status', 'debt'))\n) running WHERE total >= $3 LIMIT 1",
  ["buckets","takerId","needed"],
);

export const readMarketVersions = many<{ markets: readonly string[] }, Row<'offer_markets'>>(
  "SELECT * FROM offer_markets WHERE market = ANY($1)",
  ["markets"],
);

export const raiseMarketVersions = many<{ markets: readonly string[] }, object>(
  "INSERT INTO offer_markets AS m SELECT DISTINCT market, 1 FROM unnest($1::text[]) market ORDER BY market\nON CONFLICT (market) DO UPDATE SET version = m.version + 1",
  ["markets"],
);

export const findPayment = first<{ id: string }, Row<'matched_payments'>>(
  "SELECT * FROM matched_payments WHERE id = $1",
  ["id"],
);

export const readOpenPayments = many<{ takerId: string; ids?: readonly string[] | null; limit: number }, Row<'matched_payments'>>(
  "SELECT * FROM matched_payments\nWHERE merchant_id = $1 AND status IN ('matched', 'paid') AND ($2::text[] IS NULL OR id = ANY($2)) LIMIT $3",
  ["takerId","ids","limit"],
);

/** A taker's open payments: their number in all markets, and their coins and waiting sellers in one. */
export const sumOpenPayments = one<{ asset: string; fiatCurrency: string; takerId: string }, { count: number; held: bigint; waiting_sellers: number }>(
  "SELECT count(*) AS \"count\", coalesce(sum(amount) FILTER (WHERE is_here), 0) AS \"held\",\n  count(DISTINCT counterparty_id) FILTER (WHERE is_here AND status = 'paid') AS \"waiting_sellers\"\nFROM (\n  SELECT *, asset = $1 AND fiat_currency = $2 AS is_here FROM matched_payments\n  WHERE merchant_id = $3 AND status IN ('matched', 'paid')\n) open",
  ["asset","fiatCurrency","takerId"],
);

export const readOverdueUnpaid = many<{ now: Date; ids?: readonly string[] | null; worker?: string | null; limit: number }, Row<'matched_payments'>>(
  "SELECT * FROM matched_payments\nWHERE status = 'matched' AND expires_at <= $1 AND ($2::text[] IS NULL OR id = ANY($2))\n  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $3)\nORDER BY expires_at LIMIT $4",
  ["now","ids","worker","limit"],
);

/** One seller's word never frees an escrow, or it could keep both the fiat and the coins. It takes several sellers that dispute the same taker, and more of them than have only been paid by it. */
export const readOverdueDisputed = many<{ now: Date; minDisputers: number; ids?: readonly string[] | null; worker?: string | null; limit: number }, Row<'matched_payments'>>(
  "WITH overdue AS (\n  SELECT * FROM matched_payments WHERE status = 'paid' AND disputed_at <= $1::timestamptz - interval '72 hours'\n), takers AS MATERIALIZED (\n  SELECT merchant_id FROM (SELECT DISTINCT merchant_id FROM overdue) taker WHERE (\n    SELECT count(*) FILTER (WHERE disputes) >= $2\n      AND count(*) FILTER (WHERE disputes) > count(*) FILTER (WHERE was_paid AND NOT disputes)\n    FROM (\n      SELECT bool_or(disputed_at IS NOT NULL AND status <> 'completed') AS disputes, bool_or(status = 'completed') AS was_paid\n      FROM matched_payments p\n      WHERE p.merchant_id = taker.merchant_id AND (created_at > $1::timestamptz - interval '720 hours' OR status = 'paid')\n      GROUP BY counterparty_id\n    ) sellers\n  )\n)\nSELECT * FROM overdue\nWHERE merchant_id IN (SELECT merchant_id FROM takers) AND ($3::text[] IS NULL OR id = ANY($3))\n  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $4)\nORDER BY expires_at LIMIT $5",
  ["now","minDisputers","ids","worker","limit"],
);

/** It sums the payments themselves and not `reserved`, so that the audit also finds an offer that has miscounted. */
export const readClaims = many<void, { merchant_id: string; asset: string; account: string; amount: bigint }>(
  "SELECT merchant_id AS \"merchant_id\", asset AS \"asset\", 'held' AS \"account\", sum(remaining) AS \"amount\" FROM (\n  SELECT merchant_id, asset, remaining FROM offers WHERE status = 'open'\n  UNION ALL SELECT counterparty_id, asset, amount FROM matched_payments WHERE status IN ('matched', 'paid')\n) escrow GROUP BY 1, 2",
  [],
);
