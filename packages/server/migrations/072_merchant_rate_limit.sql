ALTER TABLE merchants
  -- Across all of its keys and tokens. Null for no limit.
  ADD rate_limit_per_min integer,
  ADD max_webhook_endpoints integer NOT NULL DEFAULT 16;
