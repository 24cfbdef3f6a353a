-- @first
/* @name findKey */
SELECT * FROM api_keys WHERE id = :id!;

-- @one
/* @name countActiveKeys */
SELECT count(*) AS "count!" FROM api_keys
WHERE merchant_id = :merchantId! AND revoked_at IS NULL AND coalesce(expires_at, 'infinity') > :now!;

-- The active keys that came from a retired secret of this key.
/* @name readDependentKeys */
SELECT * FROM api_keys
WHERE merchant_id = :merchantId! AND revoked_at IS NULL AND coalesce(expires_at, 'infinity') > :now! AND ends_with ? :keyId!;

-- `lockouts` maps each locked source address to the end of its lockout, in milliseconds.
/* @name readKeysWithMerchants */
SELECT k.*, to_json(m) AS merchant, (
  SELECT json_object_agg(source_ip, extract(epoch FROM locked_until) * 1000) FROM lockouts
  WHERE key_id = k.id AND locked_until > now()
) AS lockouts
FROM api_keys k JOIN merchants m ON m.id = k.merchant_id WHERE k.id = ANY(:ids!);

-- @one
/* @name countFailure */
INSERT INTO lockouts AS l VALUES (:keyId!, :sourceIp!, ARRAY[now()])
ON CONFLICT (key_id, source_ip) DO UPDATE SET
  failures = (now() || l.failures)[1:10],
  locked_until = CASE WHEN l.failures[9] > now() - interval '5 minutes' THEN now() + interval '15 minutes' ELSE l.locked_until END
RETURNING locked_until > now() AS is_locked;

-- A bucket's minute starts with its first request.
/* @name reserveRequests */
INSERT INTO rate_windows AS w
SELECT bucket, wanted, now() + interval '1 minute' FROM unnest(:buckets!::text[], :counts!::bigint[]) d (bucket, wanted) ORDER BY 1
ON CONFLICT (bucket) DO UPDATE SET
  used = excluded.used + CASE WHEN w.ends_at > now() THEN w.used ELSE 0 END,
  ends_at = CASE WHEN w.ends_at > now() THEN w.ends_at ELSE excluded.ends_at END
RETURNING bucket, used, ceil(extract(epoch FROM ends_at - now()) * 1000)::integer AS "left_ms!";

-- Returns the digests that had not been used before.
-- @prepared
/* @name claimSignatures */
INSERT INTO used_signatures SELECT * FROM unnest(:times!::bigint[], :digests!::uuid[]) ORDER BY 1, 2
ON CONFLICT DO NOTHING RETURNING replace(digest::text, '-', '') AS "digest!";
