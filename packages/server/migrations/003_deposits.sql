-- Index 0 is the hot wallet. A sequence never repeats, so no address is given out twice.
CREATE SEQUENCE evm_address_index START 1;
CREATE SEQUENCE tron_address_index START 1;

CREATE TABLE addresses (
  address ident PRIMARY KEY,
  family text NOT NULL,
  derivation_index integer NOT NULL,
  merchant_id ident REFERENCES merchants,
  UNIQUE (family, derivation_index)
);

CREATE TABLE deposit_addresses (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  address ident NOT NULL REFERENCES addresses DEFERRABLE INITIALLY DEFERRED,
  family text NOT NULL,
  asset ident NOT NULL,
  user_identifier text,
  key_id ident NOT NULL,
  idempotency_key ident,
  created_at timestamptz NOT NULL
);
CREATE UNIQUE INDEX ON deposit_addresses (key_id, idempotency_key) WHERE idempotency_key IS NOT NULL;
CREATE INDEX ON deposit_addresses (merchant_id, user_identifier) WHERE user_identifier IS NOT NULL;

-- A deposit is known by its transaction, and by its place among that transaction's transfers of one asset to one
-- address. Unlike a height or a log index, these survive a reorganisation.
CREATE TABLE deposits (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  network text NOT NULL,
  tx_hash ident NOT NULL,
  asset ident NOT NULL,
  address ident NOT NULL,
  ordinal integer NOT NULL,
  amount units NOT NULL CHECK (amount > 0),
  height bigint NOT NULL,
  confirmations integer NOT NULL,
  status text NOT NULL CHECK (status IN ('confirming', 'confirmed', 'reversed')),
  created_at timestamptz NOT NULL,
  UNIQUE (tx_hash, asset, address, ordinal, amount)
);
CREATE INDEX ON deposits (address, sequence);
CREATE INDEX ON deposits (network, height);
CREATE INDEX ON deposits (network) WHERE status = 'confirming';

-- The newest blocks that were read. The highest is the cursor, and commits with the deposits up to it.
CREATE TABLE scanned_blocks (
  network text NOT NULL,
  height bigint NOT NULL,
  hash text NOT NULL,
  PRIMARY KEY (network, height)
);
