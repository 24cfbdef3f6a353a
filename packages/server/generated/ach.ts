// Written by `npm run generate`. Do not edit.
// Its source is src/features/ach/store.sql.
import { first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const readMerchantsWaiting = many<void, { merchant_id: Row<'ach_entries'>['merchant_id'] }>(
  "SELECT DISTINCT merchant_id FROM ach_entries WHERE file_id IS NULL",
  [],
);

export const countWaiting = one<void, { entries_waiting: number }>(
  "SELECT count(*) AS \"entries_waiting\" FROM ach_entries WHERE file_id IS NULL",
  [],
);

/** An entry's `share` is how much of a file its merchant has once the entry is in it, by count or by amount, whichever is more. Taking the smallest shares first divides a full file evenly. What the gate would stop is left out, so that it does not count towards the limit. `barred_by` is the return that has barred the account since the entry was made. */
export const readWaiting = many<{ merchants: readonly string[]; limit: number; maxCents: bigint; areCreditsPaused: boolean }, Row<'ach_entries'> & { share: number | null; merchant_name: Row<'merchants'>['name']; barred_by: Row<'barred_accounts'>['ach_return_code'] | null }>(
  "SELECT e.*, m.name AS merchant_name, b.ach_return_code AS \"barred_by\"\nFROM (\n  SELECT own.* FROM unnest($1::text[]) merchant (id), LATERAL (\n    SELECT *, greatest(row_number() OVER queue / $2::integer::numeric, sum(amount) OVER queue / $3)::float8 AS share\n    FROM ach_entries\n    WHERE file_id IS NULL AND merchant_id = merchant.id AND CASE WHEN id = payment_id\n      THEN merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control IN ('merchant_status'))\n      ELSE NOT $4 AND merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control IN ('merchant_status', 'debt')) END\n    WINDOW queue AS (ORDER BY id = payment_id, id) ORDER BY id = payment_id, id LIMIT $2\n  ) own ORDER BY share, own.id LIMIT $2\n) e\nJOIN merchants m ON m.id = e.merchant_id\nJOIN payments p ON p.id = e.payment_id\nLEFT JOIN barred_accounts b ON b.merchant_id = p.merchant_id AND b.fingerprint = p.fingerprint\nORDER BY e.share, e.id",
  ["merchants","limit","maxCents","areCreditsPaused"],
);

export const readWaitingDebits = many<{ merchantId: string; limit: number }, Row<'payments'>>(
  "SELECT p.* FROM ach_entries e JOIN payments p USING (id)\nWHERE e.merchant_id = $1 AND e.file_id IS NULL AND p.funds = 'pending' ORDER BY id LIMIT $2",
  ["merchantId","limit"],
);

/** A filed entry never changes, so this needs no lock. A trace number that was used twice means the later entry. */
export const readByTrace = many<{ traces: readonly string[] }, Row<'ach_entries'>>(
  "SELECT e.* FROM unnest($1::text[]) wanted (trace),\n  LATERAL (SELECT * FROM ach_entries WHERE trace = wanted.trace ORDER BY file_id DESC LIMIT 1) e",
  ["traces"],
);

export const deleteEntries = many<{ ids: readonly string[] }, object>(
  "DELETE FROM ach_entries WHERE id = ANY($1)",
  ["ids"],
);

export const readPayments = many<{ ids: readonly string[] }, Row<'payments'>>(
  "SELECT * FROM payments WHERE id = ANY($1)",
  ["ids"],
);

export const readRefunds = many<{ ids: readonly string[] }, Row<'payment_refunds'>>(
  "SELECT * FROM payment_refunds WHERE id = ANY($1)",
  ["ids"],
);

export const findFile = first<{ id: string }, Row<'ach_files'>>(
  "SELECT * FROM ach_files WHERE id = $1",
  ["id"],
);

export const findLastFile = first<void, { file_number: Row<'ach_files'>['file_number']; entries_so_far: Row<'ach_files'>['entries_so_far'] }>(
  "SELECT file_number, entries_so_far FROM ach_files ORDER BY sequence DESC LIMIT 1",
  [],
);

export const findFlag = first<{ id: string }, Row<'ach_flags'>>(
  "SELECT * FROM ach_flags WHERE id = $1",
  ["id"],
);
