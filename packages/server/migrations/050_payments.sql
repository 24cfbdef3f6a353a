CREATE TABLE customers (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  -- From the house's book, because the operator pages through all merchants' customers.
  sequence bigint NOT NULL UNIQUE,
  -- In lower case.
  email ident NOT NULL,
  status text NOT NULL CHECK (status IN ('active', 'blocked', 'reverification_required', 'kyc_required')),
  kyc_verified boolean NOT NULL,
  verification_token ident NOT NULL UNIQUE,
  created_at timestamptz NOT NULL,
  UNIQUE (email, merchant_id)
);

CREATE TABLE payments (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  -- Null while the merchant has not been told of it. It stays so if the processor turns the request away.
  sequence bigint,
  customer_id ident NOT NULL,
  customer_email text NOT NULL,
  status text NOT NULL CHECK (status IN (
    'requires_method', 'processing', 'succeeded', 'failed', 'cancelled', 'partially_refunded', 'refunded', 'returned', 'charged_back'
  )),
  -- Where its money stands in the ledger.
  funds text NOT NULL CHECK (funds IN ('none', 'pending', 'settled', 'reversed')),
  amount units NOT NULL CHECK (amount > 0),
  fee units NOT NULL CHECK (fee >= 0),
  amount_refunded units NOT NULL CHECK (amount_refunded >= 0),
  amount_refunding units NOT NULL CHECK (amount_refunding >= 0),
  description text,
  metadata json NOT NULL,
  checkout_token ident,
  hosted_url text,
  -- What may be shown of the method.
  method json,
  -- A keyed digest of the card token or the bank account.
  fingerprint ident,
  -- Kept only where the gateway writes the bank file itself.
  sealed_account text,
  -- Names the latest attempt to the processor. Null if no processor carries the payment.
  reference ident,
  -- Real time, not business time.
  sent_at timestamptz,
  processor_id ident,
  challenge json,
  failure json,
  -- Where the processor wants the customer to verify.
  action_url text,
  dispute text CHECK (dispute IN ('disputed', 'dispute_won', 'dispute_lost')),
  settles_at timestamptz,
  -- When the checker next looks at it.
  check_at timestamptz,
  created_at timestamptz NOT NULL,
  CONSTRAINT refunds_within_net CHECK (amount_refunded + amount_refunding <= amount - fee),
  CONSTRAINT pending_is_processing CHECK (funds <> 'pending' OR status = 'processing')
);
CREATE UNIQUE INDEX ON payments (merchant_id, sequence);
CREATE INDEX ON payments (customer_id, sequence);
CREATE UNIQUE INDEX ON payments (checkout_token) WHERE checkout_token IS NOT NULL;
CREATE INDEX ON payments (processor_id) WHERE processor_id IS NOT NULL;
CREATE INDEX ON payments (check_at) WHERE check_at IS NOT NULL;

CREATE TABLE payment_refunds (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  payment_id ident NOT NULL,
  amount units NOT NULL CHECK (amount > 0),
  status text NOT NULL CHECK (status IN ('processing', 'succeeded', 'failed')),
  failure json,
  sent_at timestamptz NOT NULL,
  -- The processor has said that it has the request, so its absence from a look-up proves nothing.
  is_acknowledged boolean NOT NULL,
  processor_id ident UNIQUE,
  check_at timestamptz,
  created_at timestamptz NOT NULL
);
CREATE INDEX ON payment_refunds (payment_id, sequence);
CREATE INDEX ON payment_refunds (check_at) WHERE check_at IS NOT NULL;

-- Accounts that a merchant may not debit again, by the return that said so.
CREATE TABLE barred_accounts (
  merchant_id ident NOT NULL,
  fingerprint ident NOT NULL,
  ach_return_code text NOT NULL,
  PRIMARY KEY (merchant_id, fingerprint)
);

CREATE TABLE settlements (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  sequence bigint NOT NULL,
  amount units NOT NULL CHECK (amount > 0),
  reference text NOT NULL,
  created_at timestamptz NOT NULL,
  UNIQUE (merchant_id, sequence),
  UNIQUE (merchant_id, reference, amount)
);

-- What the sandbox processor remembers. Live mode leaves it empty.
CREATE TABLE sandbox_processor (
  reference ident PRIMARY KEY,
  record json NOT NULL
);
