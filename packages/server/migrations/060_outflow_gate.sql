-- `amount` is what was accepted in that second. `sent` is what was signed, matched or ordered in it.
ALTER TABLE outflows ADD COLUMN sent units NOT NULL DEFAULT 0;

-- Null for a withdrawal that is not signed, or that was signed before this column existed.
ALTER TABLE withdrawals ADD COLUMN signed_at timestamptz;

INSERT INTO outflows AS o (merchant_id, asset, second, amount, sent)
SELECT merchant_id, asset, floor(extract(epoch FROM created_at)), 0, sum(amount)
FROM (
  SELECT merchant_id, asset, created_at, amount FROM withdrawals WHERE is_signed AND status <> 'failed'
  UNION ALL
  SELECT counterparty_id, asset, created_at, amount FROM matched_payments WHERE status NOT IN ('cancelled', 'expired')
  UNION ALL
  SELECT merchant_id, 'TRX.TRON', created_at, cost FROM energy_orders WHERE merchant_id <> 'house'
) gone
WHERE created_at > now() - interval '25 hours' GROUP BY 1, 2, 3
ON CONFLICT (merchant_id, asset, second) DO UPDATE SET sent = excluded.sent;

CREATE INDEX ON outflows (second);
CREATE INDEX ON withdrawals (merchant_id, signed_at) WHERE failure->>'code' = 'transfer_failed';
