CREATE TABLE withdrawals (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  kind text NOT NULL CHECK (kind IN ('withdrawal', 'payout', 'refund')),
  -- The payout or refund that it carries out.
  source_id ident,
  key_id ident NOT NULL,
  client_reference ident,
  network ident NOT NULL,
  asset ident NOT NULL,
  to_address text NOT NULL,
  memo text,
  amount units NOT NULL CHECK (amount > 0),
  fee units NOT NULL CHECK (fee >= 0),
  status text NOT NULL CHECK (status IN ('pending_approval', 'pending', 'broadcast', 'confirmed', 'failed')),
  -- Its place in the operator's queue, from the house's book.
  approval_sequence bigint,
  -- Once true, its bytes may be on the network, and only the chain can end it.
  is_signed boolean NOT NULL,
  tx_hash text,
  delay_reason text,
  failure json,
  created_at timestamptz NOT NULL
);
CREATE UNIQUE INDEX ON withdrawals (key_id, client_reference) WHERE client_reference IS NOT NULL;
CREATE INDEX ON withdrawals (source_id) WHERE source_id IS NOT NULL;
CREATE INDEX ON withdrawals (approval_sequence) WHERE status = 'pending_approval';
CREATE INDEX ON withdrawals (network, id) WHERE status = 'pending' AND NOT is_signed;

-- Signed bytes, committed before they are sent. The keys allow one send for a withdrawal and one for a nonce.
CREATE TABLE chain_sends (
  -- A withdrawal's send has the withdrawal's id.
  id ident PRIMARY KEY,
  purpose text NOT NULL CHECK (purpose IN ('withdrawal', 'sweep', 'top_up')),
  merchant_id ident NOT NULL,
  network ident NOT NULL,
  from_address ident NOT NULL,
  from_index integer NOT NULL,
  -- On a chain without nonces, this only counts the address's sends.
  nonce bigint NOT NULL,
  to_address ident NOT NULL,
  asset ident NOT NULL,
  amount units NOT NULL,
  max_fee units NOT NULL,
  energy integer NOT NULL,
  -- The newest attempt.
  hash ident NOT NULL,
  bytes text NOT NULL,
  signed_at_ms bigint NOT NULL,
  expires_at_ms bigint,
  -- What the scanner has seen of it, up to its cursor.
  mined_hash text,
  mined_height bigint,
  has_moved boolean NOT NULL,
  is_open boolean NOT NULL,
  UNIQUE (network, from_address, nonce),
  UNIQUE (hash, network)
) WITH (fillfactor = 70);
CREATE INDEX ON chain_sends (network, from_address) WHERE is_open;
CREATE INDEX ON chain_sends (to_address) WHERE purpose = 'top_up';

-- Attempts that a higher fee replaced. Any of them may still be the one that is mined.
CREATE TABLE replaced_attempts (
  hash ident NOT NULL,
  send_id ident NOT NULL REFERENCES chain_sends,
  PRIMARY KEY (hash, send_id)
);
