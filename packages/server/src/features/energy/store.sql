-- @first
/* @name findOrder */
SELECT * FROM energy_orders WHERE id = :id!;

-- A claim does not take the merchant's lock, so this lock on the row keeps it out.
-- @one
/* @name lockOrder */
SELECT * FROM energy_orders WHERE id = :id! FOR UPDATE;

-- @first
/* @name findByNeed */
SELECT * FROM energy_orders WHERE need_id = :id!;

-- @first
/* @name findByReference */
SELECT id FROM energy_orders WHERE reference = :reference!;

/* @name readDue */
SELECT * FROM energy_orders
WHERE status = 'pending' AND next_call_at <= now() AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!)
ORDER BY next_call_at LIMIT :limit!;

-- Counts the next call and takes a lease on the order, if it is due and has not changed since it was read.
-- @first
/* @name claimCall */
UPDATE energy_orders SET calls = calls + 1, sent_at = coalesce(sent_at, :now!), unsure_terms = :terms,
  next_call_at = now() + :leaseMs! * interval '1 ms'
WHERE id = :id! AND status = 'pending' AND routes->0->>'provider' = :provider! AND calls = :calls! AND next_call_at <= now()
RETURNING *;

/* @name scheduleCall */
UPDATE energy_orders SET next_call_at = clock_timestamp() + :inMs! * interval '1 ms' WHERE id = :id!;

/* @name scheduleFirstCall */
UPDATE energy_orders SET next_call_at = clock_timestamp() + :inMs! * interval '1 ms' WHERE id = :id! AND calls = 0;

-- The update changes nothing, but makes the statement return the earlier row.
-- @one
/* @name recordSandboxSale */
INSERT INTO sandbox_energy_sales AS s (reference, amount, cost_sun) VALUES (:reference!, :amount!, :cost_sun!)
ON CONFLICT (reference) DO UPDATE SET amount = s.amount RETURNING amount, cost_sun;

/* @name readClaims */
SELECT merchant_id, :asset!::text AS "asset!", 'held' AS "account!", sum(cost) AS "amount!"
FROM energy_orders WHERE status = 'pending' AND merchant_id <> :house! GROUP BY 1;
