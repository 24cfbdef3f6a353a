-- A worker's queue leaves out these rows.
CREATE VIEW rows_to_skip AS SELECT worker, row_id FROM set_aside_rows WHERE retry_at > now();

-- The controls that stop all of a merchant's outflows. A queue leaves out the merchants that its own controls stop.
CREATE VIEW stopped_merchants AS
SELECT id AS merchant_id, 'merchant_status' AS control FROM merchants WHERE status <> 'active'
UNION ALL SELECT merchant_id, 'debt' FROM balances WHERE available < 0;
