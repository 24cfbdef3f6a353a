-- One row. `version` rises with any change that instances cache, and they poll it.
CREATE TABLE settings (
  only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  mode text NOT NULL CHECK (mode IN ('sandbox', 'live')),
  master_key_check text NOT NULL,
  version bigint NOT NULL DEFAULT 1,
  payouts_paused boolean NOT NULL DEFAULT false,
  refunds_paused boolean NOT NULL DEFAULT false,
  maintenance boolean NOT NULL DEFAULT false,
  clock_offset_ms bigint NOT NULL DEFAULT 0,
  faults jsonb NOT NULL DEFAULT '{}',
  CONSTRAINT live_is_real CHECK (mode = 'sandbox' OR (clock_offset_ms = 0 AND faults = '{}'))
);

CREATE FUNCTION raise_version() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE settings SET version = version + 1;
  RETURN NULL;
END $$;

CREATE TABLE merchants (
  id ident PRIMARY KEY REFERENCES books DEFERRABLE INITIALLY DEFERRED,
  sequence bigint NOT NULL UNIQUE,
  name text NOT NULL,
  status text NOT NULL CHECK (status IN ('active', 'suspended', 'banned', 'disabled')),
  country text,
  fee_bps integer NOT NULL CHECK (fee_bps BETWEEN 0 AND 10000),
  -- Asset ids, or null for all.
  pay_in_assets jsonb,
  -- Asset id to base units, as a string.
  daily_caps jsonb NOT NULL,
  approval_thresholds jsonb NOT NULL,
  max_open_addresses integer NOT NULL,
  kyc_threshold bigint,
  created_at timestamptz NOT NULL
);
CREATE TRIGGER raise_version AFTER UPDATE ON merchants FOR EACH STATEMENT EXECUTE FUNCTION raise_version();

CREATE TABLE api_keys (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL REFERENCES merchants,
  sequence bigint NOT NULL,
  name text,
  -- Newest first: {sealed, expires_at_ms}. Signing needs the secret itself, so it is encrypted, not hashed.
  secrets jsonb NOT NULL,
  -- Rises with each rotation, which ends the tokens made before it.
  generation integer NOT NULL,
  -- Null for every scope, present and future.
  scopes jsonb,
  ip_whitelist jsonb NOT NULL,
  rate_limit_per_min integer NOT NULL,
  error_profile text,
  require_signature boolean NOT NULL,
  expires_at timestamptz,
  revoked_at timestamptz,
  created_by ident,
  created_at timestamptz NOT NULL,
  UNIQUE (merchant_id, sequence)
);
CREATE TRIGGER raise_version AFTER UPDATE ON api_keys FOR EACH STATEMENT EXECUTE FUNCTION raise_version();

-- The first 128 bits of each accepted signature, kept until its timestamp has left the window.
CREATE TABLE used_signatures (
  signed_at bigint NOT NULL,
  digest uuid NOT NULL,
  PRIMARY KEY (signed_at, digest)
);

CREATE TABLE rate_windows (
  bucket ident PRIMARY KEY,
  used bigint NOT NULL,
  ends_at timestamptz NOT NULL
) WITH (fillfactor = 50);

CREATE TABLE lockouts (
  key_id ident NOT NULL,
  source_ip ident NOT NULL,
  failures timestamptz[] NOT NULL,
  locked_until timestamptz,
  PRIMARY KEY (key_id, source_ip)
);
CREATE TRIGGER raise_version AFTER UPDATE ON lockouts FOR EACH ROW
WHEN (NEW.locked_until IS DISTINCT FROM OLD.locked_until) EXECUTE FUNCTION raise_version();

-- A record has a reply, or a refusal that moved money, or else the checkpoint from which its work can be finished.
CREATE TABLE idempotency_records (
  merchant_id ident NOT NULL,
  owner ident NOT NULL,
  key ident NOT NULL,
  fingerprint text NOT NULL,
  reply json,
  refusal json,
  checkpoint text,
  lease_until timestamptz,
  expires_at timestamptz NOT NULL,
  PRIMARY KEY (owner, key)
);
CREATE INDEX ON idempotency_records (expires_at);

-- The keys of requests that have waited long for a lock, and so have no record yet.
CREATE TABLE stalled_requests (
  digest ident PRIMARY KEY,
  ends_at timestamptz NOT NULL
);

CREATE TABLE operator_actions (
  sequence bigint PRIMARY KEY,
  operation text NOT NULL,
  target_id text,
  parameters json NOT NULL,
  request_id text NOT NULL,
  source_ip text NOT NULL,
  created_at timestamptz NOT NULL
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON operator_actions
FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
