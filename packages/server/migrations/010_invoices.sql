-- The pool is the addresses that have no merchant. An instance reserves one just before it makes an invoice.
ALTER TABLE addresses ADD COLUMN is_reserved boolean NOT NULL DEFAULT false;
CREATE INDEX address_pool ON addresses (family, derivation_index) WHERE merchant_id IS NULL AND NOT is_reserved;

CREATE TABLE invoices (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  token ident NOT NULL UNIQUE,
  address ident NOT NULL UNIQUE,
  asset ident NOT NULL,
  amount units NOT NULL CHECK (amount > 0),
  tolerance_bps integer NOT NULL CHECK (tolerance_bps BETWEEN 0 AND 9999),
  fee_bps integer NOT NULL CHECK (fee_bps BETWEEN 0 AND 10000),
  order_id ident,
  description text,
  redirect_url text,
  metadata json NOT NULL,
  status text NOT NULL CHECK (
    status IN ('awaiting_deposit', 'confirming', 'underpaid', 'paid', 'expired', 'cancelled', 'partially_refunded', 'refunded')
  ),
  is_cancelled boolean NOT NULL,
  -- Sums of the deposits of its asset to its address: confirmed, and confirming.
  received units NOT NULL CHECK (received >= 0),
  pending units NOT NULL CHECK (pending >= 0),
  fee units NOT NULL CHECK (fee BETWEEN 0 AND received),
  -- Less than the fee only while the merchant's balance could not cover it.
  fee_taken units NOT NULL CHECK (fee_taken BETWEEN 0 AND fee),
  refunded units NOT NULL CHECK (refunded >= 0),
  -- The part of that which was asked for while it was not paid. The customer must send it again.
  refunded_unpaid units NOT NULL CHECK (refunded_unpaid BETWEEN 0 AND refunded),
  paid_late boolean NOT NULL,
  paid_at timestamptz,
  expires_at timestamptz NOT NULL,
  created_at timestamptz NOT NULL
);
CREATE UNIQUE INDEX ON invoices (merchant_id, sequence);
CREATE UNIQUE INDEX ON invoices (merchant_id, order_id) WHERE order_id IS NOT NULL;
CREATE INDEX ON invoices (merchant_id, status, sequence);
CREATE INDEX ON invoices (expires_at) WHERE status IN ('awaiting_deposit', 'underpaid');
CREATE INDEX ON invoices (merchant_id) WHERE fee_taken < fee;

-- Only a reorganisation may leave an invoice with more refunded than it has, so a new refund is what is checked.
CREATE FUNCTION refuse_excess_refund() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'the refunds of % would pass what it received less its fee', NEW.id;
END $$;

CREATE TRIGGER refunds_within_net BEFORE UPDATE OF refunded ON invoices FOR EACH ROW
WHEN (NEW.refunded > OLD.refunded AND NEW.refunded > NEW.received - NEW.fee) EXECUTE FUNCTION refuse_excess_refund();

-- How many of a merchant's invoices are open, so that `max_open_addresses` costs no count.
CREATE TABLE open_invoices (
  merchant_id ident PRIMARY KEY,
  count bigint NOT NULL
) WITH (fillfactor = 50);
