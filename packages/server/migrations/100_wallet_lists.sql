-- What the lists of withdrawals, deposits and deposit addresses need, and a date for the list of refunds.

-- A stored withdrawal takes the number of the event that announced it.
ALTER TABLE withdrawals ADD COLUMN sequence bigint;
UPDATE withdrawals w SET sequence = e.sequence FROM events e WHERE e.type = 'withdrawal.created' AND e.data->>'id' = w.id;
-- Every page is merged from ranges of this one index.
CREATE INDEX ON withdrawals (merchant_id, status, sequence);

CREATE INDEX ON deposits (merchant_id, sequence);
CREATE INDEX ON deposits (merchant_id, tx_hash, sequence);

-- A stored address has no event. It takes the number that its book had reached at the time, or else the first one after
-- the previous address's.
ALTER TABLE deposit_addresses ADD COLUMN sequence bigint;
WITH history AS (
  SELECT merchant_id, id, count(id) OVER by_time AS place, max(sequence) OVER by_time AS reached
  FROM (
    SELECT merchant_id, created_at, id, 1::bigint AS sequence FROM deposit_addresses
    UNION ALL SELECT merchant_id, created_at, NULL, sequence FROM events
  ) dated WINDOW by_time AS (PARTITION BY merchant_id ORDER BY created_at, id)
), numbered AS (
  SELECT id, place + max(reached - place) OVER (PARTITION BY merchant_id ORDER BY place) AS sequence FROM history WHERE id IS NOT NULL
)
UPDATE deposit_addresses a SET sequence = n.sequence FROM numbered n WHERE n.id = a.id;
CREATE UNIQUE INDEX ON deposit_addresses (merchant_id, sequence);
UPDATE books b SET sequence = a.last
FROM (SELECT merchant_id, max(sequence) AS last FROM deposit_addresses GROUP BY 1) a
WHERE a.merchant_id = b.merchant_id AND a.last > b.sequence;

ALTER TABLE refunds ADD COLUMN created_at timestamptz;
UPDATE refunds r SET created_at = w.created_at FROM withdrawals w WHERE w.source_id = r.id;

-- An older instance that is still running leaves these columns null. They are filled in as it commits, which is after
-- it has saved its own count of the book.
CREATE FUNCTION assign_sequence() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('WITH book AS (UPDATE books SET sequence = sequence + 1 WHERE merchant_id = $1 RETURNING sequence)
    UPDATE %I SET sequence = book.sequence FROM book WHERE id = $2', TG_TABLE_NAME) USING NEW.merchant_id, NEW.id;
  RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER assign_sequence AFTER INSERT ON withdrawals INITIALLY DEFERRED FOR EACH ROW
WHEN (NEW.sequence IS NULL) EXECUTE FUNCTION assign_sequence();
CREATE CONSTRAINT TRIGGER assign_sequence AFTER INSERT ON deposit_addresses INITIALLY DEFERRED FOR EACH ROW
WHEN (NEW.sequence IS NULL) EXECUTE FUNCTION assign_sequence();

CREATE FUNCTION copy_refund_date() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE refunds SET created_at = (SELECT created_at FROM withdrawals WHERE source_id = NEW.id) WHERE id = NEW.id;
  RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER copy_refund_date AFTER INSERT ON refunds INITIALLY DEFERRED FOR EACH ROW
WHEN (NEW.created_at IS NULL) EXECUTE FUNCTION copy_refund_date();
