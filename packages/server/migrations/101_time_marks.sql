-- Turns a period into a range of a book's sequence, so that no table needs an index on created_at. Clocks differ, so
-- created_at does not strictly rise with the sequence. Each mark therefore states two bounds:
--   no row up to `sequence` was created later than `marked_at`;
--   no row after `last_earlier_sequence` was created earlier than `marked_at`.
CREATE TABLE time_marks (
  merchant_id ident NOT NULL,
  marked_at timestamptz NOT NULL,
  sequence bigint NOT NULL,
  last_earlier_sequence bigint NOT NULL,
  PRIMARY KEY (merchant_id, marked_at)
);

-- No row that the book has numbered was created later than this.
ALTER TABLE books ADD COLUMN latest_at timestamptz;
