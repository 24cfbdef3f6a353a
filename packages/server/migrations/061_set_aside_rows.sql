-- Rows that a worker could not process. It passes over each until `retry_at`.
CREATE TABLE set_aside_rows (
  worker ident NOT NULL,
  row_id ident NOT NULL,
  failures integer NOT NULL,
  retry_at timestamptz NOT NULL,
  PRIMARY KEY (worker, row_id)
);
