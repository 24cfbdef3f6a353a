// Written by `npm run generate`. Do not edit.
// Its source is src/platform/ledger/store.sql.
import { prepared } from '../src/platform/db/database.ts';
import { feed, many } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

/** A reply promises a durable commit, whatever the database's default, and an instance that hangs must let go of its locks. Writes find their rows by key. Statistics lag behind a table that grows fast, so the planner is held to index probes. */
export const applyCommitSettings = many<void, { durability: string | null; locks: string | null; idling: string | null; scans: string | null; jit: string | null }>(
  prepared("SELECT\n  set_config('synchronous_commit', CASE current_setting('synchronous_commit') WHEN 'off' THEN 'on' ELSE current_setting('synchronous_commit') END, true) AS durability,\n  set_config('lock_timeout', '15s', true) AS locks, set_config('idle_in_transaction_session_timeout', '20s', true) AS idling,\n  set_config('enable_seqscan', 'off', true) AS scans, set_config('jit', 'off', true) AS jit"),
  [],
);

/** In sorted order, so that instances cannot deadlock. */
export const lockBooks = many<{ merchants: readonly string[] }, Row<'books'>>(
  prepared("SELECT * FROM books WHERE merchant_id = ANY($1) ORDER BY merchant_id FOR NO KEY UPDATE"),
  ["merchants"],
);

export const readBalances = many<{ merchants: readonly string[] }, Row<'balances'>>(
  prepared("SELECT * FROM balances WHERE merchant_id = ANY($1)"),
  ["merchants"],
);

export const saveSequence = feed<'books'>(prepared("INSERT INTO books SELECT * FROM json_populate_recordset(null::books, $1)\nON CONFLICT (merchant_id) DO UPDATE SET sequence = excluded.sequence, latest_at = excluded.latest_at"));

export const addTimeMark = feed<'time_marks'>(prepared("INSERT INTO time_marks SELECT * FROM json_populate_recordset(null::time_marks, $1) ON CONFLICT DO NOTHING"));

export const extendTimeMarks = many<{ sequence: number; merchantId: string; createdAt: Date }, object>(
  prepared("UPDATE time_marks SET last_earlier_sequence = $1 WHERE merchant_id = $2 AND marked_at > $3"),
  ["sequence","merchantId","createdAt"],
);

export const addAssets = many<{ rows: string }, object>(
  "INSERT INTO assets SELECT * FROM json_populate_recordset(null::assets, $1) ORDER BY id ON CONFLICT DO NOTHING",
  ["rows"],
);

export const readAssets = many<void, Row<'assets'>>(
  "SELECT * FROM assets ORDER BY id",
  [],
);

export const findWrongBalances = many<{ limit: number }, { check: string; merchant_id: string | null; message: string }>(
  "WITH summed AS (\n  SELECT merchant_id, asset, account, sum(amount) AS amount FROM ledger_entries\n  WHERE account IN ('available', 'held', 'pending') GROUP BY 1, 2, 3\n), stored AS (\n  SELECT merchant_id, asset, account, amount\n  FROM balances, LATERAL (VALUES ('available', available), ('held', held), ('pending', pending)) a (account, amount)\n)\nSELECT 'balance' AS \"check\", merchant_id,\n  format('%s %s is %s, but the ledger adds up to %s', asset, account, coalesce(stored.amount, 0), coalesce(summed.amount, 0)) AS \"message\"\nFROM summed FULL JOIN stored USING (merchant_id, asset, account) WHERE coalesce(summed.amount, 0) <> coalesce(stored.amount, 0) LIMIT $1",
  ["limit"],
);

export const findWrongStatementRows = many<{ limit: number }, { check: string; merchant_id: Row<'ledger_transfers'>['merchant_id']; message: string }>(
  "SELECT 'statement' AS \"check\", merchant_id,\n  format('%s says that %s became %s, but the rows up to it add up to %s', id, asset, available_after, running) AS \"message\"\nFROM (\n  SELECT *, sum(CASE to_account WHEN 'available' THEN amount ELSE -amount END) OVER (PARTITION BY merchant_id, asset ORDER BY sequence) AS running\n  FROM ledger_transfers WHERE available_after IS NOT NULL\n) statement WHERE running <> available_after LIMIT $1",
  ["limit"],
);

export const findUncleared = many<{ limit: number }, { check: string; merchant_id: string | null; message: string }>(
  "SELECT 'clearing' AS \"check\", NULL AS merchant_id, format('%s of %s left one book and reached no other', sum(amount), asset) AS \"message\"\nFROM ledger_entries WHERE account = 'clearing' GROUP BY asset HAVING sum(amount) <> 0 LIMIT $1",
  ["limit"],
);

/** The balances whose `held` or `pending` differs from what the features claim of it. */
export const findUnowned = many<{ claims: string; limit: number }, { check: string; merchant_id: string | null; message: string }>(
  "SELECT account AS \"check\", merchant_id, format('%s %s is %s, but its owners add up to %s', asset, account, sum(stored), sum(owned)) AS \"message\"\nFROM (\n  SELECT merchant_id, asset, account, stored, 0 AS owned FROM balances, LATERAL (VALUES ('held', held), ('pending', pending)) a (account, stored)\n  UNION ALL SELECT merchant_id, asset, account, 0, amount FROM json_to_recordset($1) c (merchant_id ident, asset ident, account text, amount numeric)\n) both_sides GROUP BY account, merchant_id, asset HAVING sum(stored) <> sum(owned) ORDER BY account LIMIT $2",
  ["claims","limit"],
);
