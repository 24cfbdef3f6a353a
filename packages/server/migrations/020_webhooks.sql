CREATE TABLE webhook_endpoints (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL REFERENCES merchants,
  sequence bigint NOT NULL,
  url text NOT NULL,
  -- Null for every type, present and future.
  events jsonb,
  -- Newest first: {sealed, expires_at_ms}.
  secrets jsonb NOT NULL,
  status text NOT NULL CHECK (status IN ('active', 'disabled')),
  -- The merchant's events up to this sequence have been queued. So emitting an event costs nothing for each endpoint.
  queued_through bigint NOT NULL,
  queued_at timestamptz NOT NULL,
  created_at timestamptz NOT NULL,
  UNIQUE (merchant_id, sequence)
) WITH (fillfactor = 50);

-- What is yet to be delivered. Claiming a row moves `due_at` ahead, so one whose sender died comes due again.
CREATE TABLE webhook_queue (
  endpoint_id ident NOT NULL,
  event_sequence bigint NOT NULL,
  merchant_id ident NOT NULL,
  attempts integer NOT NULL DEFAULT 0,
  -- Names the latest claim. Only that claim's outcome may change the row.
  claim text,
  due_at timestamptz NOT NULL,
  -- Set by the first failure on record, so that time in which nothing was sent costs no retries.
  give_up_at timestamptz,
  PRIMARY KEY (endpoint_id, event_sequence)
) WITH (autovacuum_vacuum_scale_factor = 0.02);
CREATE INDEX ON webhook_queue (endpoint_id, due_at, event_sequence);

-- The log: a row for each attempt that has ended.
CREATE TABLE webhook_deliveries (
  merchant_id ident NOT NULL,
  event_sequence bigint NOT NULL,
  sequence bigint NOT NULL,
  id ident NOT NULL,
  endpoint_id ident NOT NULL,
  url text NOT NULL,
  attempt integer NOT NULL,
  response_status integer,
  response_body text,
  -- Null if it succeeded.
  error text,
  duration_ms integer NOT NULL,
  next_attempt_at timestamptz,
  created_at timestamptz NOT NULL,
  PRIMARY KEY (merchant_id, event_sequence, sequence)
);
CREATE INDEX ON webhook_deliveries (created_at);
