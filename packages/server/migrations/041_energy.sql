-- Merchants' orders, and in the house's book the gateway's own rentals.
CREATE TABLE energy_orders (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  -- Its age among every merchant's orders.
  position bigint GENERATED ALWAYS AS IDENTITY,
  -- For a rental, the transfer that needs the energy.
  need_id ident,
  status text NOT NULL CHECK (status IN ('pending', 'filled', 'failed')),
  target_address text NOT NULL,
  duration_seconds integer NOT NULL,
  max_price_sun float8,
  -- The quotes that have not been refused, cheapest first. The first is the one in hand.
  routes jsonb NOT NULL,
  -- In sun: held from a merchant while pending, and charged after that.
  cost units NOT NULL CHECK (cost >= 0),
  delivered integer NOT NULL,
  tx_hash text,
  failure json,
  -- How often the provider in hand has been called. Only the first call buys; only the latest one's answer counts.
  calls integer NOT NULL,
  -- These three are real time. No provider is first called after `send_by`, and none is called before `next_call_at`.
  send_by timestamptz NOT NULL,
  sent_at timestamptz,
  next_call_at timestamptz NOT NULL DEFAULT now(),
  -- The provider's own id for it.
  reference text,
  -- Its terms, while a provider that cannot tell equal orders apart may have it and we have no `reference`.
  unsure_terms text,
  created_at timestamptz NOT NULL,
  UNIQUE (merchant_id, sequence)
);
CREATE UNIQUE INDEX ON energy_orders (need_id) WHERE need_id IS NOT NULL;
CREATE UNIQUE INDEX ON energy_orders (unsure_terms) WHERE unsure_terms IS NOT NULL;
CREATE INDEX ON energy_orders (reference) WHERE reference IS NOT NULL;
CREATE INDEX ON energy_orders (next_call_at) WHERE status = 'pending';

-- What the sandbox's providers have sold. This stays empty in live mode.
CREATE TABLE sandbox_energy_sales (
  reference ident PRIMARY KEY,
  amount integer NOT NULL,
  cost_sun bigint NOT NULL
);
