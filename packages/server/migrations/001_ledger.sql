-- Amounts are whole base units, with room for any sum of 256-bit values.
-- A merchant's rows all carry merchant_id, so that the tables can be sharded by it.
CREATE DOMAIN units AS numeric(100, 0);
-- Identifiers compare by bytes, whatever the database's locale.
CREATE DOMAIN ident AS text COLLATE "C";

-- A merchant's row here is the lock that every write of that merchant takes, and the counter that numbers its rows.
-- So numbers rise in commit order, and a reader who pages by them misses nothing. 'house' is the operator's own book.
CREATE TABLE books (
  merchant_id ident PRIMARY KEY,
  sequence bigint NOT NULL DEFAULT 0
) WITH (fillfactor = 50);
INSERT INTO books (merchant_id) VALUES ('house');

CREATE TABLE assets (
  id ident PRIMARY KEY,
  currency text NOT NULL,
  network text,
  decimals integer NOT NULL
);

CREATE TABLE balances (
  merchant_id ident NOT NULL,
  asset ident NOT NULL REFERENCES assets,
  available units NOT NULL DEFAULT 0,
  held units NOT NULL DEFAULT 0 CHECK (held >= 0),
  pending units NOT NULL DEFAULT 0 CHECK (pending >= 0),
  PRIMARY KEY (merchant_id, asset)
) WITH (fillfactor = 50);

-- One row is both entries of a transfer, so no transfer can fail to sum to zero.
CREATE TABLE ledger_transfers (
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  id ident NOT NULL,
  type text NOT NULL,
  asset ident NOT NULL,
  from_account text NOT NULL,
  to_account text NOT NULL,
  amount units NOT NULL CHECK (amount > 0),
  -- Set where the transfer changes `available`, which makes it a row of the statement.
  available_after units,
  source_id ident NOT NULL,
  tx_hash text,
  created_at timestamptz NOT NULL,
  PRIMARY KEY (merchant_id, sequence),
  CONSTRAINT two_accounts CHECK (from_account <> to_account),
  CONSTRAINT statement_is_whole CHECK ((available_after IS NOT NULL) = ('available' IN (from_account, to_account))),
  CONSTRAINT only_reversals_overdraw CHECK (
    from_account <> 'available' OR available_after >= 0 OR type IN ('deposit_reversal', 'ach_return', 'chargeback')
  )
);

CREATE VIEW ledger_entries AS
SELECT t.merchant_id, t.sequence, t.type, t.asset, e.account, e.amount, t.source_id, t.created_at
FROM ledger_transfers t, LATERAL (VALUES (t.from_account, -t.amount), (t.to_account, +t.amount)) e (account, amount);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_transfers
FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- Balances follow from the transfers, here and nowhere else. The gateway works them out too, and the two must agree.
-- Its plans are cached from when the tables were small, so they are held to index probes.
CREATE FUNCTION apply_transfers() RETURNS trigger LANGUAGE plpgsql
SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off AS $$
DECLARE
  disagreements integer;
BEGIN
  INSERT INTO balances (merchant_id, asset)
  SELECT DISTINCT merchant_id, asset FROM added WHERE to_account IN ('available', 'held', 'pending') OR from_account IN ('available', 'held', 'pending')
  ON CONFLICT DO NOTHING;

  WITH change AS (
    SELECT merchant_id, asset,
      sum(CASE 'available' WHEN to_account THEN amount WHEN from_account THEN -amount ELSE 0 END) AS available,
      sum(CASE 'held' WHEN to_account THEN amount WHEN from_account THEN -amount ELSE 0 END) AS held,
      sum(CASE 'pending' WHEN to_account THEN amount WHEN from_account THEN -amount ELSE 0 END) AS pending,
      (array_agg(available_after::numeric ORDER BY sequence DESC) FILTER (WHERE available_after IS NOT NULL))[1] AS claimed
    FROM added GROUP BY merchant_id, asset
  ), applied AS (
    UPDATE balances b SET available = b.available + c.available, held = b.held + c.held, pending = b.pending + c.pending
    FROM change c WHERE b.merchant_id = c.merchant_id AND b.asset = c.asset
    RETURNING b.available, c.claimed
  )
  SELECT count(*) INTO disagreements FROM applied WHERE available <> claimed;

  IF disagreements > 0 THEN
    RAISE EXCEPTION 'available_after does not follow from the balance';
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER apply_transfers AFTER INSERT ON ledger_transfers REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION apply_transfers();

-- The outbox: an event commits with the change that it reports.
CREATE TABLE events (
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  id ident NOT NULL,
  type text NOT NULL,
  data json NOT NULL,
  created_at timestamptz NOT NULL,
  PRIMARY KEY (merchant_id, sequence)
);

-- What has left in each second, for the daily caps.
CREATE TABLE outflows (
  merchant_id ident NOT NULL,
  asset ident NOT NULL,
  second bigint NOT NULL,
  amount units NOT NULL,
  PRIMARY KEY (merchant_id, asset, second)
) WITH (fillfactor = 70);
