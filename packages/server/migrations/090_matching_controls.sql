ALTER TABLE merchants ADD max_market_share integer NOT NULL DEFAULT 50;
ALTER TABLE matched_payments ADD disputed_at timestamptz;

-- A view keeps the columns that its table had when it was made.
DROP VIEW matched_payment_sides;
CREATE VIEW matched_payment_sides AS
SELECT *, 'merchant' AS role, merchant_id AS viewer_id, sequence AS viewer_sequence, order_id AS viewer_order_id
FROM matched_payments
UNION ALL
SELECT *, 'counterparty', counterparty_id, counterparty_sequence, NULL::ident FROM matched_payments;

CREATE INDEX offers_by_seller ON offers (shelf, merchant_id, rate, position) WHERE shelf IS NOT NULL;
CREATE INDEX matched_payments_paid_by_merchant ON matched_payments (merchant_id, paid_sequence) WHERE status = 'paid';
CREATE INDEX matched_payments_disputed ON matched_payments (disputed_at) WHERE status = 'paid' AND disputed_at IS NOT NULL;
CREATE INDEX matched_payments_recent ON matched_payments (merchant_id, created_at);

CREATE TRIGGER count_rows AFTER INSERT ON offers REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION count_rows();
INSERT INTO row_counts SELECT merchant_id, 'offers', count(*) FROM offers GROUP BY 1;

-- A merchant that is already near a limit gets room for as many again.
UPDATE merchants m SET max_open_offers = greatest(max_open_offers, 2 * c.count)
FROM (SELECT merchant_id, count(*) FROM offers WHERE status = 'open' GROUP BY 1) c WHERE c.merchant_id = m.id;
UPDATE merchants m SET max_open_matches = greatest(max_open_matches, 2 * c.count)
FROM (SELECT merchant_id, count(*) FROM matched_payments WHERE status IN ('matched', 'paid') GROUP BY 1) c
WHERE c.merchant_id = m.id;
