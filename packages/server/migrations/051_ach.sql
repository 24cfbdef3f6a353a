CREATE TABLE ach_files (
  id ident PRIMARY KEY,
  sequence bigint NOT NULL UNIQUE,
  -- These two count on from the file before.
  file_number bigint NOT NULL UNIQUE,
  entries_so_far bigint NOT NULL,
  effective_date text NOT NULL,
  entry_count integer NOT NULL,
  debit_amount units NOT NULL,
  credit_amount units NOT NULL,
  sealed_content text NOT NULL,
  created_at timestamptz NOT NULL
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ach_files
FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- One for each debit or refund credit that goes by file, under the id of its payment or refund.
CREATE TABLE ach_entries (
  id ident PRIMARY KEY,
  merchant_id ident NOT NULL,
  payment_id ident NOT NULL,
  amount units NOT NULL CHECK (amount > 0),
  file_id ident,
  -- A bank has ten million trace numbers, so one comes round again in time.
  trace ident,
  CONSTRAINT filed_with_a_trace CHECK ((file_id IS NULL) = (trace IS NULL))
);
CREATE INDEX ON ach_entries (id) WHERE file_id IS NULL;
CREATE INDEX ON ach_entries (trace, file_id) WHERE trace IS NOT NULL;

-- No entry is ever in two files.
CREATE TRIGGER filed_once BEFORE UPDATE OR DELETE ON ach_entries
FOR EACH ROW WHEN (OLD.file_id IS NOT NULL) EXECUTE FUNCTION refuse_change();

CREATE TABLE ach_flags (
  id ident PRIMARY KEY,
  sequence bigint NOT NULL UNIQUE,
  -- The same for the same news, so that it is flagged once.
  identity ident NOT NULL UNIQUE,
  merchant_id ident,
  payment_id ident,
  outcome text NOT NULL CHECK (outcome IN ('late', 'unknown_trace', 'amount_differs', 'notice_of_change', 'booked')),
  ach_return_code text,
  original_trace text,
  amount units NOT NULL,
  created_at timestamptz NOT NULL
);
