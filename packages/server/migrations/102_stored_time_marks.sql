-- Gives the stored rows their time marks, one for each 64 numbers of a book.
WITH dated (merchant_id, sequence, created_at) AS (
  SELECT merchant_id, sequence, created_at FROM ledger_transfers
  UNION ALL SELECT merchant_id, sequence, created_at FROM events
  UNION ALL SELECT merchant_id, sequence, created_at FROM api_keys
  UNION ALL SELECT merchant_id, sequence, created_at FROM deposits
  UNION ALL SELECT merchant_id, sequence, created_at FROM deposit_addresses
  UNION ALL SELECT merchant_id, sequence, created_at FROM withdrawals
  UNION ALL SELECT merchant_id, sequence, created_at FROM invoices
  UNION ALL SELECT merchant_id, sequence, created_at FROM payouts
  UNION ALL SELECT merchant_id, sequence, created_at FROM refunds
  UNION ALL SELECT merchant_id, sequence, created_at FROM webhook_endpoints
  UNION ALL SELECT merchant_id, sequence, created_at FROM webhook_deliveries
  UNION ALL SELECT merchant_id, sequence, created_at FROM offers
  UNION ALL SELECT merchant_id, sequence, created_at FROM matched_payments
  UNION ALL SELECT merchant_id, sequence, created_at FROM energy_orders
  UNION ALL SELECT merchant_id, sequence, created_at FROM payments
  UNION ALL SELECT merchant_id, sequence, created_at FROM payment_refunds
  UNION ALL SELECT merchant_id, sequence, created_at FROM settlements
  UNION ALL SELECT counterparty_id, counterparty_sequence, created_at FROM matched_payments
  UNION ALL SELECT 'house', paid_sequence, created_at FROM matched_payments
  UNION ALL SELECT 'house', approval_sequence, created_at FROM withdrawals
  UNION ALL SELECT 'house', sequence, created_at FROM merchants
  UNION ALL SELECT 'house', sequence, created_at FROM operator_actions
  UNION ALL SELECT 'house', sequence, created_at FROM customers
  UNION ALL SELECT 'house', sequence, created_at FROM ach_files
  UNION ALL SELECT 'house', sequence, created_at FROM ach_flags
), ranges AS (
  SELECT merchant_id, max(sequence) AS sequence, min(created_at) AS earliest_at,
    max(max(created_at)) OVER (PARTITION BY merchant_id ORDER BY sequence / 64) AS latest_at
  FROM dated WHERE sequence IS NOT NULL GROUP BY merchant_id, sequence / 64
), ends AS (
  -- With both ends of every range in the order of time, the highest number so far is the last that has an earlier row.
  SELECT merchant_id, at, sequence, is_latest,
    max(sequence) OVER (PARTITION BY merchant_id ORDER BY at, is_latest DESC, sequence) AS last_earlier_sequence
  FROM ranges, LATERAL (VALUES (earliest_at, false), (latest_at, true)) e (at, is_latest)
)
INSERT INTO time_marks (merchant_id, marked_at, sequence, last_earlier_sequence)
SELECT merchant_id, at, max(sequence), min(last_earlier_sequence) FROM ends WHERE is_latest GROUP BY 1, 2;

UPDATE books b SET latest_at = (SELECT max(marked_at) FROM time_marks m WHERE m.merchant_id = b.merchant_id);
