// Written by `npm run generate`. Do not edit.
// Its source is src/platform/http/idempotency/store.sql.
import { first, many } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const readRecord = first<{ owner: string; key: string }, Row<'idempotency_records'>>(
  "SELECT * FROM idempotency_records WHERE owner = $1 AND key = $2",
  ["owner","key"],
);

/** With a checkpoint, only if the request has not got past it. */
export const deleteRecord = many<{ owner: string; key: string; checkpoint?: string | null }, object>(
  "DELETE FROM idempotency_records WHERE owner = $1 AND key = $2 AND ($3::text IS NULL OR checkpoint = $3)",
  ["owner","key","checkpoint"],
);

export const leaseRecord = many<{ until: Date; owner: string; key: string; checkpoint: string }, object>(
  "UPDATE idempotency_records SET lease_until = $1 WHERE owner = $2 AND key = $3 AND checkpoint = $4",
  ["until","owner","key","checkpoint"],
);

export const settleRecord = first<{ reply?: string | null; refusal?: string | null; owner: string; key: string; checkpoint: string }, { key: Row<'idempotency_records'>['key'] }>(
  "UPDATE idempotency_records SET reply = $1, refusal = $2, checkpoint = NULL, lease_until = NULL\nWHERE owner = $3 AND key = $4 AND checkpoint = $5 RETURNING key",
  ["reply","refusal","owner","key","checkpoint"],
);

/** Returns the digests that had no mark yet. */
export const markStalled = many<{ durationMs: number; digests: readonly string[] }, { digest: Row<'stalled_requests'>['digest'] }>(
  "INSERT INTO stalled_requests AS s (digest, ends_at) SELECT digest, now() + $1 * interval '1 ms' FROM unnest($2::text[]) digest ORDER BY 1\nON CONFLICT (digest) DO UPDATE SET ends_at = excluded.ends_at WHERE s.ends_at < now() RETURNING digest",
  ["durationMs","digests"],
);
