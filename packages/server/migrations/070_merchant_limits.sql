ALTER TABLE merchants
  ADD max_keys integer NOT NULL DEFAULT 1000,
  ADD max_deposit_addresses integer NOT NULL DEFAULT 1000000,
  ADD max_open_offers integer NOT NULL DEFAULT 100000,
  ADD max_open_matches integer NOT NULL DEFAULT 10000;

CREATE INDEX ON api_keys (merchant_id, coalesce(expires_at, 'infinity')) WHERE revoked_at IS NULL;

-- How many rows a merchant has in a table from which nothing is deleted, so that a limit costs no count.
CREATE TABLE row_counts (
  merchant_id ident NOT NULL,
  table_name ident NOT NULL,
  count bigint NOT NULL,
  PRIMARY KEY (merchant_id, table_name)
) WITH (fillfactor = 50);

CREATE FUNCTION count_rows() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO row_counts AS c SELECT merchant_id, TG_TABLE_NAME, count(*) FROM added GROUP BY 1
  ON CONFLICT (merchant_id, table_name) DO UPDATE SET count = c.count + excluded.count;
  RETURN NULL;
END $$;

CREATE TRIGGER count_rows AFTER INSERT ON api_keys REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION count_rows();
CREATE TRIGGER count_rows AFTER INSERT ON deposit_addresses REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION count_rows();

INSERT INTO row_counts
SELECT merchant_id, 'api_keys', count(*) FROM api_keys GROUP BY 1
UNION ALL SELECT merchant_id, 'deposit_addresses', count(*) FROM deposit_addresses GROUP BY 1;

-- A merchant that is already near a limit gets room for as many again.
UPDATE merchants m SET max_keys = greatest(max_keys, 2 * c.count)
FROM row_counts c WHERE c.merchant_id = m.id AND c.table_name = 'api_keys';
UPDATE merchants m SET max_deposit_addresses = greatest(max_deposit_addresses, 2 * c.count)
FROM row_counts c WHERE c.merchant_id = m.id AND c.table_name = 'deposit_addresses';
