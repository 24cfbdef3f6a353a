// Written by `npm run generate`. Do not edit.
// Its source is src/platform/db/store.sql.
import { first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const stampDatabase = many<{ mode: string; check: string }, object>(
  "INSERT INTO settings (mode, master_key_check) VALUES ($1, $2) ON CONFLICT DO NOTHING",
  ["mode","check"],
);

export const ping = many<void, { version: Row<'settings'>['version'] }>(
  "SELECT version FROM settings",
  [],
);

export const readSettings = one<void, Row<'settings'>>(
  "SELECT * FROM settings",
  [],
);

export const useFault = first<{ fault: string }, { version: Row<'settings'>['version'] }>(
  "UPDATE settings SET faults = faults || jsonb_build_object($1::text, (faults->>$1)::integer - 1)\nWHERE (faults->>$1)::integer > 0 RETURNING version",
  ["fault"],
);

/** Each failure doubles the row's pause. */
export const setAside = one<{ worker: string; id: string; firstSeconds: number; maxSeconds: number }, { failures: Row<'set_aside_rows'>['failures']; retry_at: Row<'set_aside_rows'>['retry_at'] }>(
  "INSERT INTO set_aside_rows AS a (worker, row_id, failures, retry_at) VALUES ($1, $2, 1, now() + $3::integer * interval '1 s')\nON CONFLICT (worker, row_id) DO UPDATE SET failures = a.failures + 1,\n  retry_at = now() + least($3 * 2 ^ least(a.failures, 20), $4) * interval '1 s'\nRETURNING failures, retry_at",
  ["worker","id","firstSeconds","maxSeconds"],
);

export const countSetAside = one<void, { count: number }>(
  "SELECT count(*) AS \"count\" FROM rows_to_skip",
  [],
);
