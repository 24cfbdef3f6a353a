/* @name readMerchantsWaiting */
SELECT DISTINCT merchant_id FROM ach_entries WHERE file_id IS NULL;

-- @one
/* @name countWaiting */
SELECT count(*) AS "entries_waiting!" FROM ach_entries WHERE file_id IS NULL;

-- An entry's `share` is how much of a file its merchant has once the entry is in it, by count or by amount, whichever is
-- more. Taking the smallest shares first divides a full file evenly. What the gate would stop is left out, so that it does
-- not count towards the limit. `barred_by` is the return that has barred the account since the entry was made.
/* @name readWaiting */
SELECT e.*, m.name AS merchant_name, b.ach_return_code AS "barred_by?"
FROM (
  SELECT own.* FROM unnest(:merchants!::text[]) merchant (id), LATERAL (
    SELECT *, greatest(row_number() OVER queue / :limit!::integer::numeric, sum(amount) OVER queue / :maxCents!)::float8 AS share
    FROM ach_entries
    WHERE file_id IS NULL AND merchant_id = merchant.id AND CASE WHEN id = payment_id
      THEN merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control IN ('merchant_status'))
      ELSE NOT :areCreditsPaused! AND merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control IN ('merchant_status', 'debt')) END
    WINDOW queue AS (ORDER BY id = payment_id, id) ORDER BY id = payment_id, id LIMIT :limit!
  ) own ORDER BY share, own.id LIMIT :limit!
) e
JOIN merchants m ON m.id = e.merchant_id
JOIN payments p ON p.id = e.payment_id
LEFT JOIN barred_accounts b ON b.merchant_id = p.merchant_id AND b.fingerprint = p.fingerprint
ORDER BY e.share, e.id;

/* @name readWaitingDebits */
SELECT p.* FROM ach_entries e JOIN payments p USING (id)
WHERE e.merchant_id = :merchantId! AND e.file_id IS NULL AND p.funds = 'pending' ORDER BY id LIMIT :limit!;

-- A filed entry never changes, so this needs no lock. A trace number that was used twice means the later entry.
/* @name readByTrace */
SELECT e.* FROM unnest(:traces!::text[]) wanted (trace),
  LATERAL (SELECT * FROM ach_entries WHERE trace = wanted.trace ORDER BY file_id DESC LIMIT 1) e;

/* @name deleteEntries */
DELETE FROM ach_entries WHERE id = ANY(:ids!);

/* @name readPayments */
SELECT * FROM payments WHERE id = ANY(:ids!);

/* @name readRefunds */
SELECT * FROM payment_refunds WHERE id = ANY(:ids!);

-- @first
/* @name findFile */
SELECT * FROM ach_files WHERE id = :id!;

-- @first
/* @name findLastFile */
SELECT file_number, entries_so_far FROM ach_files ORDER BY sequence DESC LIMIT 1;

-- @first
/* @name findFlag */
SELECT * FROM ach_flags WHERE id = :id!;
