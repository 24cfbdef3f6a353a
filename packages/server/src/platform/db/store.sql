/* @name stampDatabase */
INSERT INTO settings (mode, master_key_check) VALUES (:mode!, :check!) ON CONFLICT DO NOTHING;

/* @name ping */
SELECT version FROM settings;

-- @one
/* @name readSettings */
SELECT * FROM settings;

-- @first
/* @name useFault */
UPDATE settings SET faults = faults || jsonb_build_object(:fault!::text, (faults->>:fault!)::integer - 1)
WHERE (faults->>:fault!)::integer > 0 RETURNING version;

-- Each failure doubles the row's pause.
-- @one
/* @name setAside */
INSERT INTO set_aside_rows AS a (worker, row_id, failures, retry_at) VALUES (:worker!, :id!, 1, now() + :firstSeconds!::integer * interval '1 s')
ON CONFLICT (worker, row_id) DO UPDATE SET failures = a.failures + 1,
  retry_at = now() + least(:firstSeconds! * 2 ^ least(a.failures, 20), :maxSeconds!) * interval '1 s'
RETURNING failures, retry_at;

-- @one
/* @name countSetAside */
SELECT count(*) AS "count!" FROM rows_to_skip;
