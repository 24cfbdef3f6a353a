-- The chain's own clock, by which a transaction expires.
ALTER TABLE scanned_blocks ADD COLUMN time_ms bigint NOT NULL DEFAULT 0;

-- The wallet that this database's addresses come from.
CREATE TABLE wallet (
  is_only_row boolean PRIMARY KEY DEFAULT true CHECK (is_only_row),
  account_keys json NOT NULL,
  -- Whether the worker that started last holds the signing key. Null until one has started.
  can_sign boolean
);

-- What changed our holdings and was neither a deposit nor a withdrawal, up to the cursor. Each row is a transfer in the
-- house's book. A reorganisation deletes the row and books the reverse.
CREATE TABLE house_movements (
  id ident PRIMARY KEY,
  kind text NOT NULL CHECK (kind IN ('opening', 'funding', 'network_fee', 'unknown_outflow')),
  network ident NOT NULL,
  height bigint NOT NULL,
  tx_hash ident,
  asset ident NOT NULL,
  address ident NOT NULL,
  counterparty text,
  amount units NOT NULL CHECK (amount >= 0)
);
CREATE UNIQUE INDEX ON house_movements (asset) WHERE kind = 'opening';
CREATE INDEX ON house_movements (network, height);
CREATE INDEX ON house_movements (address, asset);
CREATE INDEX ON house_movements (tx_hash) WHERE kind = 'unknown_outflow';

-- Transactions that spent from our addresses and that this database never signed. An open one halts signing.
CREATE TABLE unknown_transactions (
  network ident NOT NULL,
  tx_hash ident NOT NULL,
  from_address ident NOT NULL,
  nonce bigint,
  -- Null while a reorganisation has it off the chain.
  height bigint,
  is_open boolean NOT NULL DEFAULT true,
  PRIMARY KEY (network, tx_hash)
);

-- Deposit addresses that may hold something to sweep.
CREATE TABLE sweeps (
  address ident NOT NULL,
  asset ident NOT NULL,
  network ident NOT NULL,
  -- As last worked out.
  amount units NOT NULL,
  reason text,
  -- Null while it is too little to be worth a look.
  due_at_ms bigint,
  -- Rises with each deposit, so that a sweeper cannot put away a row that has news.
  revision bigint NOT NULL DEFAULT 0,
  PRIMARY KEY (address, asset)
);
CREATE INDEX ON sweeps (network, due_at_ms) WHERE due_at_ms IS NOT NULL;
CREATE INDEX ON sweeps (asset, amount) WHERE due_at_ms IS NULL;
