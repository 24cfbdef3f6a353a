-- The sandbox's chains. These stay empty in live mode.
CREATE TABLE sandbox_blocks (
  network ident NOT NULL,
  height bigint NOT NULL,
  hash text NOT NULL,
  parent_hash text NOT NULL,
  kind text NOT NULL,
  command_id ident,
  mined_at_ms bigint NOT NULL,
  PRIMARY KEY (network, height)
);
CREATE INDEX ON sandbox_blocks (command_id) WHERE command_id IS NOT NULL;

CREATE TABLE sandbox_transfers (
  tx_hash ident PRIMARY KEY,
  network ident NOT NULL,
  height bigint NOT NULL,
  position integer NOT NULL,
  currency text NOT NULL,
  from_address ident NOT NULL,
  to_address ident NOT NULL,
  amount units NOT NULL
);
CREATE INDEX ON sandbox_transfers (network, height);
