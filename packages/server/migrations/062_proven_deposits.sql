-- Transfers to our addresses that a block reports, and that the address's balance has yet to prove.
CREATE TABLE unproven_transfers (
  id ident PRIMARY KEY,
  -- 'house' for the operator's own money.
  merchant_id ident NOT NULL,
  network ident NOT NULL,
  tx_hash ident NOT NULL,
  asset ident NOT NULL,
  address ident NOT NULL,
  counterparty text NOT NULL,
  ordinal integer NOT NULL,
  amount units NOT NULL CHECK (amount > 0),
  height bigint NOT NULL,
  -- Orders the transfers of one block.
  position integer NOT NULL
);
CREATE INDEX ON unproven_transfers (network, height);
CREATE INDEX ON unproven_transfers (address, asset);

-- The highest address index that had been derived when the block was read. What a later address held by then was there
-- before this gateway knew the address. Null for a block that was read before this column existed.
ALTER TABLE scanned_blocks ADD COLUMN newest_index integer;

DROP INDEX chain_sends_to_address_idx;
CREATE INDEX ON chain_sends (to_address) WHERE purpose <> 'withdrawal';

-- The newest result of the worker that checks solvency, so that every instance can report it.
CREATE TABLE solvency_checks (
  asset ident PRIMARY KEY,
  shortfall units NOT NULL,
  checked_at timestamptz NOT NULL
);
