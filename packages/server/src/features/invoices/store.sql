-- @first
/* @name findInvoice */
SELECT * FROM invoices WHERE id = :id! AND merchant_id = :merchantId!;

/* @name readByIds */
SELECT * FROM invoices WHERE id = ANY(:ids!) ORDER BY id;

/* @name readByAddresses */
SELECT * FROM invoices WHERE address = ANY(:addresses!) ORDER BY id;

/* @name readOwingFees */
SELECT * FROM invoices WHERE merchant_id = :merchantId! AND asset = :asset! AND fee_taken < fee ORDER BY id;

/* @name readDeposits */
SELECT * FROM deposits WHERE address = ANY(:addresses!);

-- An invoice that is confirming is left out, because each confirmation of its deposits revises it. A database from the
-- first release can also hold a fee that is owed although the balance covers it.
/* @name readDue */
(SELECT id AS "id!", merchant_id AS "merchant_id!" FROM invoices WHERE status IN ('awaiting_deposit', 'underpaid') AND expires_at <= :now!
  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!) ORDER BY expires_at LIMIT :limit!)
UNION (SELECT id, merchant_id FROM invoices JOIN balances USING (merchant_id, asset) WHERE fee_taken < fee AND available > 0
  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!) LIMIT :limit!);

-- For work that has not looked the count up. Work that has done so writes it with `put`, which the rest of its commit sees.
-- @feed
/* @name addToOpenCount */
INSERT INTO open_invoices AS o SELECT merchant_id, sum(count) FROM json_populate_recordset(null::open_invoices, :rows!) GROUP BY 1
ON CONFLICT (merchant_id) DO UPDATE SET count = o.count + excluded.count;

-- Recomputes what invoices store of their deposits, fees and refunds, and the count of open ones.
/* @name findProblems */
WITH arrived AS (
  SELECT address, asset, sum(amount) FILTER (WHERE status = 'confirmed') AS confirmed, sum(amount) FILTER (WHERE status = 'confirming') AS confirming
  FROM deposits GROUP BY 1, 2
), charged AS (
  SELECT source_id AS id, sum(amount) AS fees FROM ledger_entries WHERE account = 'fees' AND source_id LIKE 'inv%' GROUP BY 1
), returned AS (
  SELECT invoice_id AS id, sum(w.amount) AS refunds FROM refunds r JOIN withdrawals w ON w.source_id = r.id WHERE w.status <> 'failed' GROUP BY 1
), counted AS (
  SELECT merchant_id, count(*) AS found FROM invoices WHERE status = ANY(:openStatuses!) GROUP BY 1
)
SELECT merchant_id, format('%s has %s %s, but its rows add up to %s', id, stored, name, coalesce(found, 0)) AS "message!"
FROM invoices LEFT JOIN arrived USING (address, asset) LEFT JOIN charged USING (id) LEFT JOIN returned USING (id), LATERAL (
  VALUES ('received', received, confirmed), ('pending', pending, confirming), ('taken as its fee', fee_taken, fees), ('refunded', refunded, refunds)
) sums (name, stored, found) WHERE stored <> coalesce(found, 0)
UNION ALL
SELECT merchant_id, format('%s invoices are counted as open, but %s are', coalesce(count, 0), coalesce(found, 0))
FROM open_invoices FULL JOIN counted USING (merchant_id) WHERE coalesce(count, 0) <> coalesce(found, 0)
LIMIT 100;

-- The address pool

/* @name reserveAddresses */
WITH chosen AS MATERIALIZED (
  SELECT address FROM addresses WHERE family = :family! AND merchant_id IS NULL AND NOT is_reserved
  ORDER BY derivation_index LIMIT :count! FOR UPDATE SKIP LOCKED
)
UPDATE addresses SET is_reserved = true WHERE address = ANY(ARRAY(SELECT address FROM chosen)) RETURNING address;

/* @name nextIndexes */
SELECT nextval(:sequence!) AS "index!" FROM generate_series(1, :count!);

/* @name addAddresses */
INSERT INTO addresses (address, derivation_index, family, is_reserved)
SELECT *, :family!::text, :isReserved!::boolean FROM unnest(:addresses!::text[], :indexes!::integer[]);

-- @feed
/* @name assignAddress */
UPDATE addresses a SET merchant_id = r.merchant_id FROM json_populate_recordset(null::addresses, :rows!) r WHERE a.address = r.address;

-- @first
/* @name findFirstReady */
SELECT * FROM addresses WHERE family = :family! AND merchant_id IS NULL AND NOT is_reserved ORDER BY derivation_index LIMIT 1;

-- @one
/* @name countReady */
SELECT count(*) AS "count!" FROM addresses WHERE family = :family! AND merchant_id IS NULL AND NOT is_reserved;

/* @name deleteReady */
DELETE FROM addresses WHERE family = :family! AND merchant_id IS NULL AND NOT is_reserved;
