CREATE TABLE offers (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  -- Its age among every merchant's offers.
  position bigint GENERATED ALWAYS AS IDENTITY,
  status text NOT NULL CHECK (status IN ('open', 'filled', 'cancelled')),
  asset ident NOT NULL,
  fiat_currency text NOT NULL,
  fiat_decimals integer NOT NULL,
  -- Fiat for one coin, times 10^18.
  rate units NOT NULL CHECK (rate > 0),
  amount units NOT NULL CHECK (amount > 0),
  remaining units NOT NULL CHECK (remaining >= 0),
  reserved units NOT NULL CHECK (reserved >= 0),
  sold units NOT NULL CHECK (sold >= 0),
  min_fill units NOT NULL,
  -- Bank instructions are sealed to the offer's id, here and in its payments.
  pay_to json NOT NULL,
  -- The payments that it can take now, in minor units of the fiat, and where the index files it: null if there are none.
  min_fiat bigint NOT NULL,
  max_fiat bigint NOT NULL,
  shelf ident,
  created_at timestamptz NOT NULL,
  UNIQUE (merchant_id, sequence),
  CONSTRAINT never_oversold CHECK (
    CASE status WHEN 'cancelled' THEN remaining = 0 AND reserved + sold <= amount ELSE remaining + reserved + sold = amount END
  )
);
CREATE INDEX offers_on_shelves ON offers (shelf, rate, position, max_fiat, min_fiat) WHERE shelf IS NOT NULL;

-- Rises after a market gains something to match. Instances with waiting requests poll it.
CREATE TABLE offer_markets (
  market ident PRIMARY KEY,
  version bigint NOT NULL
) WITH (fillfactor = 50);

-- A row changes only under the locks of both its merchants.
CREATE TABLE matched_payments (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  counterparty_id ident NOT NULL CHECK (counterparty_id <> merchant_id),
  counterparty_sequence bigint NOT NULL,
  -- Its place in the operator's queue, from the house's book.
  paid_sequence bigint,
  offer_id ident NOT NULL,
  order_id ident,
  status text NOT NULL CHECK (status IN ('matched', 'paid', 'completed', 'cancelled', 'expired')),
  asset ident NOT NULL,
  amount units NOT NULL CHECK (amount > 0),
  fiat_currency text NOT NULL,
  fiat_decimals integer NOT NULL,
  fiat_amount units NOT NULL CHECK (fiat_amount > 0),
  rate units NOT NULL,
  pay_to json NOT NULL,
  qr_payload text,
  resolution text,
  expires_at timestamptz NOT NULL,
  paid_at timestamptz,
  created_at timestamptz NOT NULL,
  UNIQUE (merchant_id, sequence),
  UNIQUE (counterparty_id, counterparty_sequence)
);
CREATE UNIQUE INDEX ON matched_payments (merchant_id, order_id) WHERE order_id IS NOT NULL;
CREATE INDEX ON matched_payments (expires_at) WHERE status = 'matched';
CREATE INDEX ON matched_payments (paid_sequence) WHERE status = 'paid';

-- Each payment twice, once as each side lists it. A counterparty cannot search by the merchant's order_id.
CREATE VIEW matched_payment_sides AS
SELECT *, 'merchant' AS role, merchant_id AS viewer_id, sequence AS viewer_sequence, order_id AS viewer_order_id
FROM matched_payments
UNION ALL
SELECT *, 'counterparty', counterparty_id, counterparty_sequence, NULL::ident FROM matched_payments;
