-- Each filter of a list has an index that ends in the filter's column and the sequence, as db/paging.ts asks.

-- The two tables that every write adds to get one index each. Every page of a statement is merged from ranges of this one.
CREATE INDEX ON ledger_transfers (merchant_id, asset, type, sequence) WHERE available_after IS NOT NULL;
CREATE INDEX ON events (merchant_id, type, sequence);

CREATE INDEX ON payouts (merchant_id, status, sequence);
CREATE INDEX ON offers (merchant_id, status, sequence);
CREATE INDEX ON matched_payments (merchant_id, status, sequence);
CREATE INDEX ON matched_payments (counterparty_id, status, counterparty_sequence);
CREATE INDEX ON energy_orders (merchant_id, status, sequence);
CREATE INDEX ON energy_orders (position) WHERE status = 'pending' AND calls > 0;
CREATE INDEX ON ach_flags (outcome, sequence);

CREATE INDEX ON customers (status, sequence);
CREATE INDEX ON customers (status, merchant_id, sequence);
CREATE INDEX ON customers (status, email, sequence);

-- A payment without a sequence is in no list, so no page should have to step over it.
DROP INDEX payments_merchant_id_sequence_idx, payments_customer_id_sequence_idx;
CREATE UNIQUE INDEX ON payments (merchant_id, sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON payments (merchant_id, status, sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON payments (customer_id, status, sequence) WHERE sequence IS NOT NULL;

-- A copy of its withdrawal's status, so that the withdrawals need no index for the list of refunds.
-- The default serves an older instance that is still running.
ALTER TABLE refunds ADD COLUMN status text NOT NULL DEFAULT 'pending';
UPDATE refunds r SET status = w.status FROM withdrawals w WHERE w.source_id = r.id;
CREATE INDEX ON refunds (merchant_id, status, sequence);
CREATE INDEX ON refunds (merchant_id, status, invoice_id, sequence);

CREATE FUNCTION copy_refund_status() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE refunds SET status = NEW.status WHERE id = NEW.source_id;
  RETURN NULL;
END $$;

CREATE TRIGGER copy_refund_status AFTER UPDATE OF status ON withdrawals FOR EACH ROW
WHEN (NEW.kind = 'refund' AND NEW.status <> OLD.status) EXECUTE FUNCTION copy_refund_status();
