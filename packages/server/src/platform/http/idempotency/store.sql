-- @first
/* @name readRecord */
SELECT * FROM idempotency_records WHERE owner = :owner! AND key = :key!;

-- With a checkpoint, only if the request has not got past it.
/* @name deleteRecord */
DELETE FROM idempotency_records WHERE owner = :owner! AND key = :key! AND (:checkpoint::text IS NULL OR checkpoint = :checkpoint);

/* @name leaseRecord */
UPDATE idempotency_records SET lease_until = :until! WHERE owner = :owner! AND key = :key! AND checkpoint = :checkpoint!;

-- @first
/* @name settleRecord */
UPDATE idempotency_records SET reply = :reply, refusal = :refusal, checkpoint = NULL, lease_until = NULL
WHERE owner = :owner! AND key = :key! AND checkpoint = :checkpoint! RETURNING key;

-- Returns the digests that had no mark yet.
/* @name markStalled */
INSERT INTO stalled_requests AS s (digest, ends_at) SELECT digest, now() + :durationMs! * interval '1 ms' FROM unnest(:digests!::text[]) digest ORDER BY 1
ON CONFLICT (digest) DO UPDATE SET ends_at = excluded.ends_at WHERE s.ends_at < now() RETURNING digest;
