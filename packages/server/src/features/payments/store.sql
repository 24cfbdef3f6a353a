-- @first
/* @name findPayment */
SELECT * FROM payments WHERE id = :id!;

-- @first
/* @name findByProcessorId */
SELECT * FROM payments WHERE processor_id = :processorId;

-- @first
/* @name findByCheckoutToken */
SELECT * FROM payments WHERE checkout_token = :token!;

-- A failed payment frees its order_id, so that the customer can try another card.
-- @first
/* @name findByOrderId */
SELECT id FROM payments WHERE merchant_id = :merchantId! AND order_id = :orderId! AND status <> 'failed' LIMIT 1;

/* @name readDuePayments */
SELECT * FROM payments
WHERE check_at <= :now! AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!)
ORDER BY check_at LIMIT :limit!;

/* @name deleteUnfiledEntries */
DELETE FROM ach_entries WHERE id = ANY(:ids!) AND file_id IS NULL RETURNING id;

-- @feed
/* @name barAccount */
INSERT INTO barred_accounts SELECT * FROM json_populate_recordset(null::barred_accounts, :rows!) ON CONFLICT DO NOTHING;

-- @first
/* @name deleteBar */
DELETE FROM barred_accounts WHERE merchant_id = :merchantId! AND fingerprint = :fingerprint RETURNING ach_return_code;

/* @name findFlags */
SELECT identity FROM ach_flags WHERE identity = ANY(:identities!);

-- @first
/* @name findSandboxRecord */
SELECT record FROM sandbox_processor WHERE reference = :reference!;

-- Gives the earlier record if the reference already has one.
-- @one
/* @name insertSandboxRecord */
INSERT INTO sandbox_processor AS s VALUES (:reference!, :record!)
ON CONFLICT (reference) DO UPDATE SET record = s.record RETURNING record;

/* @name readClaims */
SELECT merchant_id AS "merchant_id!", 'USD' AS "asset!", 'pending' AS "account!", sum(amount) AS "amount!"
FROM payments WHERE funds = 'pending' GROUP BY 1
UNION ALL SELECT merchant_id, 'USD', 'held', sum(amount) FROM payment_refunds WHERE status = 'processing' GROUP BY 1;
