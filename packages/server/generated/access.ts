// Written by `npm run generate`. Do not edit.
// Its source is src/features/access/store.sql.
import { prepared } from '../src/platform/db/database.ts';
import { first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findKey = first<{ id: string }, Row<'api_keys'>>(
  "SELECT * FROM api_keys WHERE id = $1",
  ["id"],
);

export const countActiveKeys = one<{ merchantId: string; now: Date }, { count: number }>(
  "SELECT count(*) AS \"count\" FROM api_keys\nWHERE merchant_id = $1 AND revoked_at IS NULL AND coalesce(expires_at, 'infinity') > $2",
  ["merchantId","now"],
);

/** The active keys that came from a retired secret of this key. */
export const readDependentKeys = many<{ merchantId: string; now: Date; keyId: string }, Row<'api_keys'>>(
  "SELECT * FROM api_keys\nWHERE merchant_id = $1 AND revoked_at IS NULL AND coalesce(expires_at, 'infinity') > $2 AND ends_with ? $3",
  ["merchantId","now","keyId"],
);

/** `lockouts` maps each locked source address to the end of its lockout, in milliseconds. */
export const readKeysWithMerchants = many<{ ids: readonly string[] }, Row<'api_keys'> & { merchant: unknown | null; lockouts: unknown | null }>(
  "SELECT k.*, to_json(m) AS merchant, (\n  SELECT json_object_agg(source_ip, extract(epoch FROM locked_until) * 1000) FROM lockouts\n  WHERE key_id = k.id AND locked_until > now()\n) AS lockouts\nFROM api_keys k JOIN merchants m ON m.id = k.merchant_id WHERE k.id = ANY($1)",
  ["ids"],
);

export const countFailure = one<{ keyId: string; sourceIp: string }, { is_locked: boolean | null }>(
  "INSERT INTO lockouts AS l VALUES ($1, $2, ARRAY[now()])\nON CONFLICT (key_id, source_ip) DO UPDATE SET\n  failures = (now() || l.failures)[1:10],\n  locked_until = CASE WHEN l.failures[9] > now() - interval '5 minutes' THEN now() + interval '15 minutes' ELSE l.locked_until END\nRETURNING locked_until > now() AS is_locked",
  ["keyId","sourceIp"],
);

/** A bucket's minute starts with its first request. */
export const reserveRequests = many<{ buckets: readonly string[]; counts: readonly number[] }, { bucket: Row<'rate_windows'>['bucket']; used: Row<'rate_windows'>['used']; left_ms: number }>(
  "INSERT INTO rate_windows AS w\nSELECT bucket, wanted, now() + interval '1 minute' FROM unnest($1::text[], $2::bigint[]) d (bucket, wanted) ORDER BY 1\nON CONFLICT (bucket) DO UPDATE SET\n  used = excluded.used + CASE WHEN w.ends_at > now() THEN w.used ELSE 0 END,\n  ends_at = CASE WHEN w.ends_at > now() THEN w.ends_at ELSE excluded.ends_at END\nRETURNING bucket, used, ceil(extract(epoch FROM ends_at - now()) * 1000)::integer AS \"left_ms\"",
  ["buckets","counts"],
);

/** Returns the digests that had not been used before. */
export const claimSignatures = many<{ times: readonly number[]; digests: readonly string[] }, { digest: string }>(
  prepared("INSERT INTO used_signatures SELECT * FROM unnest($1::bigint[], $2::uuid[]) ORDER BY 1, 2\nON CONFLICT DO NOTHING RETURNING replace(digest::text, '-', '') AS \"digest\""),
  ["times","digests"],
);
