-- A reply promises a durable commit, whatever the database's default, and an instance that hangs must let go of its locks.
-- Writes find their rows by key. Statistics lag behind a table that grows fast, so the planner is held to index probes.
-- @prepared
/* @name applyCommitSettings */
SELECT
  set_config('synchronous_commit', CASE current_setting('synchronous_commit') WHEN 'off' THEN 'on' ELSE current_setting('synchronous_commit') END, true) AS durability,
  set_config('lock_timeout', '15s', true) AS locks, set_config('idle_in_transaction_session_timeout', '20s', true) AS idling,
  set_config('enable_seqscan', 'off', true) AS scans, set_config('jit', 'off', true) AS jit;

-- In sorted order, so that instances cannot deadlock.
-- @prepared
/* @name lockBooks */
SELECT * FROM books WHERE merchant_id = ANY(:merchants!) ORDER BY merchant_id FOR NO KEY UPDATE;

-- @prepared
/* @name readBalances */
SELECT * FROM balances WHERE merchant_id = ANY(:merchants!);

-- @feed @prepared
/* @name saveSequence */
INSERT INTO books SELECT * FROM json_populate_recordset(null::books, :rows!)
ON CONFLICT (merchant_id) DO UPDATE SET sequence = excluded.sequence, latest_at = excluded.latest_at;

-- @feed @prepared
/* @name addTimeMark */
INSERT INTO time_marks SELECT * FROM json_populate_recordset(null::time_marks, :rows!) ON CONFLICT DO NOTHING;

-- @prepared
/* @name extendTimeMarks */
UPDATE time_marks SET last_earlier_sequence = :sequence! WHERE merchant_id = :merchantId! AND marked_at > :createdAt!;

/* @name addAssets */
INSERT INTO assets SELECT * FROM json_populate_recordset(null::assets, :rows!) ORDER BY id ON CONFLICT DO NOTHING;

/* @name readAssets */
SELECT * FROM assets ORDER BY id;

/* @name findWrongBalances */
WITH summed AS (
  SELECT merchant_id, asset, account, sum(amount) AS amount FROM ledger_entries
  WHERE account IN ('available', 'held', 'pending') GROUP BY 1, 2, 3
), stored AS (
  SELECT merchant_id, asset, account, amount
  FROM balances, LATERAL (VALUES ('available', available), ('held', held), ('pending', pending)) a (account, amount)
)
SELECT 'balance' AS "check!", merchant_id,
  format('%s %s is %s, but the ledger adds up to %s', asset, account, coalesce(stored.amount, 0), coalesce(summed.amount, 0)) AS "message!"
FROM summed FULL JOIN stored USING (merchant_id, asset, account) WHERE coalesce(summed.amount, 0) <> coalesce(stored.amount, 0) LIMIT :limit!;

/* @name findWrongStatementRows */
SELECT 'statement' AS "check!", merchant_id,
  format('%s says that %s became %s, but the rows up to it add up to %s', id, asset, available_after, running) AS "message!"
FROM (
  SELECT *, sum(CASE to_account WHEN 'available' THEN amount ELSE -amount END) OVER (PARTITION BY merchant_id, asset ORDER BY sequence) AS running
  FROM ledger_transfers WHERE available_after IS NOT NULL
) statement WHERE running <> available_after LIMIT :limit!;

/* @name findUncleared */
SELECT 'clearing' AS "check!", NULL AS merchant_id, format('%s of %s left one book and reached no other', sum(amount), asset) AS "message!"
FROM ledger_entries WHERE account = 'clearing' GROUP BY asset HAVING sum(amount) <> 0 LIMIT :limit!;

-- The balances whose `held` or `pending` differs from what the features claim of it.
/* @name findUnowned */
SELECT account AS "check!", merchant_id, format('%s %s is %s, but its owners add up to %s', asset, account, sum(stored), sum(owned)) AS "message!"
FROM (
  SELECT merchant_id, asset, account, stored, 0 AS owned FROM balances, LATERAL (VALUES ('held', held), ('pending', pending)) a (account, stored)
  UNION ALL SELECT merchant_id, asset, account, 0, amount FROM json_to_recordset(:claims!) c (merchant_id ident, asset ident, account text, amount numeric)
) both_sides GROUP BY account, merchant_id, asset HAVING sum(stored) <> sum(owned) ORDER BY account LIMIT :limit!;
