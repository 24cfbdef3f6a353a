-- @first
/* @name findOffer */
SELECT * FROM offers WHERE id = :id!;

-- @one
/* @name countOpenOffers */
SELECT count(*) AS "count!" FROM offers WHERE merchant_id = :merchantId! AND status = 'open';

-- An empty bucket is left out.
/* @name readLowestRates */
SELECT wanted.shelf AS "bucket!", head.rate FROM unnest(:buckets!::text[]) wanted (shelf),
  LATERAL (SELECT rate FROM offers o WHERE o.shelf = wanted.shelf ORDER BY rate LIMIT 1) head;

/* @name readBestOffers */
SELECT head.* FROM unnest(:buckets!::text[]) wanted (shelf), LATERAL (
  SELECT * FROM offers o
  WHERE o.shelf = wanted.shelf AND rate <= :maxRate! AND :fiatAmount! BETWEEN min_fiat AND max_fiat AND merchant_id <> :takerId!
  ORDER BY rate, position LIMIT :limit!
) head ORDER BY rate, position LIMIT :limit!;

-- `wanted` is a JSON array that gives each `shelf` and `merchant_id` to search, with the lowest `rate` to accept.
/* @name readBestOffersBySeller */
SELECT head.* FROM json_populate_recordset(null::offers, :wanted!) wanted, LATERAL (
  SELECT * FROM offers o
  WHERE o.shelf = wanted.shelf AND o.merchant_id = wanted.merchant_id AND o.rate BETWEEN wanted.rate AND :maxRate!
    AND :fiatAmount! BETWEEN o.min_fiat AND o.max_fiat
  ORDER BY rate, position LIMIT :limit!
) head ORDER BY head.rate, head.position LIMIT :limit!;

-- The sellers in each bucket. Each step jumps in the index past all the offers of one seller.
/* @name readSellers */
WITH RECURSIVE sellers AS (
  SELECT shelf::ident, ''::ident AS merchant_id FROM unnest(:buckets!::text[]) shelf
  UNION ALL SELECT next.* FROM sellers s, LATERAL (
    SELECT shelf, merchant_id FROM offers o WHERE o.shelf IS NOT NULL AND (o.shelf, o.merchant_id) > (s.shelf, s.merchant_id)
    ORDER BY shelf, merchant_id LIMIT 1
  ) next WHERE next.shelf = s.shelf
)
SELECT shelf AS "shelf!", merchant_id AS "merchant_id!" FROM sellers WHERE merchant_id NOT IN ('', :takerId!);

-- Gives a row if the sellers that are not stopped offer at least `needed`. It finds them as `readSellers` does. The running
-- sum stops at the first offer that makes it enough, so a deep market costs no more than a shallow one.
-- @first
/* @name findLiquidity */
WITH RECURSIVE sellers AS (
  SELECT shelf::ident, ''::ident AS merchant_id FROM unnest(:buckets!::text[]) shelf
  UNION ALL SELECT next.* FROM sellers s, LATERAL (
    SELECT shelf, merchant_id FROM offers o WHERE o.shelf IS NOT NULL AND (o.shelf, o.merchant_id) > (s.shelf, s.merchant_id)
    ORDER BY shelf, merchant_id LIMIT 1
  ) next WHERE next.shelf = s.shelf
)
SELECT total FROM (
  SELECT sum(remaining) OVER (ROWS UNBOUNDED PRECEDING) AS total FROM sellers s, LATERAL (
    SELECT remaining FROM offers o WHERE o.shelf = s.shelf AND o.merchant_id = s.merchant_id ORDER BY rate
  ) offered
  WHERE s.merchant_id NOT IN ('', :takerId!)
    AND s.merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control IN ('merchant_status', 'debt'))
) running WHERE total >= :needed! LIMIT 1;

/* @name readMarketVersions */
SELECT * FROM offer_markets WHERE market = ANY(:markets!);

/* @name raiseMarketVersions */
INSERT INTO offer_markets AS m SELECT DISTINCT market, 1 FROM unnest(:markets!::text[]) market ORDER BY market
ON CONFLICT (market) DO UPDATE SET version = m.version + 1;

-- @first
/* @name findPayment */
SELECT * FROM matched_payments WHERE id = :id!;

/* @name readOpenPayments */
SELECT * FROM matched_payments
WHERE merchant_id = :takerId! AND status IN ('matched', 'paid') AND (:ids::text[] IS NULL OR id = ANY(:ids)) LIMIT :limit!;

-- A taker's open payments: their number in all markets, and their coins and waiting sellers in one.
-- @one
/* @name sumOpenPayments */
SELECT count(*) AS "count!", coalesce(sum(amount) FILTER (WHERE is_here), 0) AS "held!",
  count(DISTINCT counterparty_id) FILTER (WHERE is_here AND status = 'paid') AS "waiting_sellers!"
FROM (
  SELECT *, asset = :asset! AND fiat_currency = :fiatCurrency! AS is_here FROM matched_payments
  WHERE merchant_id = :takerId! AND status IN ('matched', 'paid')
) open;

/* @name readOverdueUnpaid */
SELECT * FROM matched_payments
WHERE status = 'matched' AND expires_at <= :now! AND (:ids::text[] IS NULL OR id = ANY(:ids))
  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker)
ORDER BY expires_at LIMIT :limit!;

-- One seller's word never frees an escrow, or it could keep both the fiat and the coins. It takes several sellers that
-- dispute the same taker, and more of them than have only been paid by it.
/* @name readOverdueDisputed */
WITH overdue AS (
  SELECT * FROM matched_payments WHERE status = 'paid' AND disputed_at <= :now!::timestamptz - interval '72 hours'
), takers AS MATERIALIZED (
  SELECT merchant_id FROM (SELECT DISTINCT merchant_id FROM overdue) taker WHERE (
    SELECT count(*) FILTER (WHERE disputes) >= :minDisputers!
      AND count(*) FILTER (WHERE disputes) > count(*) FILTER (WHERE was_paid AND NOT disputes)
    FROM (
      SELECT bool_or(disputed_at IS NOT NULL AND status <> 'completed') AS disputes, bool_or(status = 'completed') AS was_paid
      FROM matched_payments p
      WHERE p.merchant_id = taker.merchant_id AND (created_at > :now!::timestamptz - interval '720 hours' OR status = 'paid')
      GROUP BY counterparty_id
    ) sellers
  )
)
SELECT * FROM overdue
WHERE merchant_id IN (SELECT merchant_id FROM takers) AND (:ids::text[] IS NULL OR id = ANY(:ids))
  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker)
ORDER BY expires_at LIMIT :limit!;

-- It sums the payments themselves and not `reserved`, so that the audit also finds an offer that has miscounted.
/* @name readClaims */
SELECT merchant_id AS "merchant_id!", asset AS "asset!", 'held' AS "account!", sum(remaining) AS "amount!" FROM (
  SELECT merchant_id, asset, remaining FROM offers WHERE status = 'open'
  UNION ALL SELECT counterparty_id, asset, amount FROM matched_payments WHERE status IN ('matched', 'paid')
) escrow GROUP BY 1, 2;
