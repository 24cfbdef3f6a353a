-- The money of both is in their withdrawals, whose source_id names them.
CREATE TABLE payouts (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  asset ident NOT NULL,
  order_id ident,
  status text NOT NULL CHECK (status IN ('pending_approval', 'pending', 'confirmed', 'partially_failed', 'failed')),
  -- In the order of the recipients.
  withdrawal_ids text[] NOT NULL,
  created_at timestamptz NOT NULL,
  UNIQUE (merchant_id, sequence)
);
CREATE UNIQUE INDEX ON payouts (merchant_id, order_id) WHERE order_id IS NOT NULL;

CREATE TABLE refunds (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  invoice_id ident NOT NULL REFERENCES invoices,
  -- Whether the invoice was paid when this was asked for.
  was_paid boolean NOT NULL,
  UNIQUE (merchant_id, sequence)
);
CREATE INDEX ON refunds (invoice_id);
