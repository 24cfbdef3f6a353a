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

-- Signed bytes, committed before they are sent. The keys allow one signature for a withdrawal and one for a nonce.
CREATE TABLE chain_sends (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  network ident NOT NULL,
  nonce bigint NOT NULL,
  hash text NOT NULL,
  bytes text NOT NULL,
  is_open boolean NOT NULL,
  UNIQUE (network, nonce)
);
CREATE INDEX ON chain_sends (network, nonce) WHERE is_open;
