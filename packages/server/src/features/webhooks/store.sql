/* @name readEndpoints */
SELECT * FROM webhook_endpoints WHERE merchant_id = :merchantId! ORDER BY sequence;

/* @name deleteEndpoint */
DELETE FROM webhook_endpoints WHERE id = :id!;

/* @name dropQueue */
DELETE FROM webhook_queue WHERE endpoint_id = :id!;

-- A late 410 from a URL that the endpoint no longer has disables nothing.
-- @feed
/* @name disableEndpoint */
UPDATE webhook_endpoints e SET status = 'disabled' FROM json_populate_recordset(null::webhook_endpoints, :rows!) r
WHERE e.id = r.id AND e.url = r.url;

-- @first
/* @name findEvent */
SELECT * FROM events WHERE merchant_id = :merchantId! AND sequence = :sequence!;

-- Queues new events for the endpoints that take them. A book's sequence commits with its events, so this statement sees
-- every event up to it. Every merchant's first endpoint comes before any merchant's second.
-- @one
/* @name fanOut */
WITH chosen AS (
  SELECT e.id, b.sequence AS newest FROM webhook_endpoints e JOIN books b USING (merchant_id)
  WHERE e.status = 'active' AND b.sequence > e.queued_through
  ORDER BY row_number() OVER (PARTITION BY merchant_id ORDER BY e.queued_at), e.queued_at LIMIT :maxEndpoints!
), behind AS (
  SELECT e.id, e.merchant_id, e.events, e.queued_through, c.newest,
    least(c.newest, (
      SELECT sequence FROM events WHERE merchant_id = e.merchant_id AND sequence > e.queued_through
      ORDER BY sequence OFFSET :maxEvents! / (SELECT count(*) FROM chosen) LIMIT 1
    )) AS through
  FROM chosen c JOIN webhook_endpoints e USING (id)
  WHERE e.status = 'active' AND c.newest > e.queued_through FOR NO KEY UPDATE OF e SKIP LOCKED
), queued AS (
  INSERT INTO webhook_queue (endpoint_id, event_sequence, merchant_id, due_at)
  SELECT b.id, v.sequence, b.merchant_id, :now! FROM behind b, LATERAL (
    SELECT sequence, type FROM events
    WHERE merchant_id = b.merchant_id AND sequence > b.queued_through AND sequence <= b.through OFFSET 0
  ) v WHERE b.events IS NULL OR b.events ? v.type
  ON CONFLICT DO NOTHING
), moved AS (
  UPDATE webhook_endpoints e SET queued_through = b.through, queued_at = :now! FROM behind b WHERE e.id = b.id
)
SELECT count(*) = :maxEndpoints! OR coalesce(bool_or(through < newest), false) AS "has_more!",
  EXISTS (SELECT FROM webhook_endpoints WHERE status = 'active') AS "has_endpoints!"
FROM behind;

-- The endpoints at which something is due. It steps through the index from one endpoint to the next, so that one's
-- backlog costs the others nothing. The order breaks ties for a slot, so it is random.
/* @name readDueEndpoints */
WITH RECURSIVE oldest AS (
  (SELECT endpoint_id, due_at FROM webhook_queue ORDER BY endpoint_id, due_at LIMIT 1)
  UNION ALL SELECT next.* FROM oldest o, LATERAL (
    SELECT endpoint_id, due_at FROM webhook_queue WHERE endpoint_id > o.endpoint_id ORDER BY endpoint_id, due_at LIMIT 1
  ) next
)
SELECT e.id, e.merchant_id, o.due_at < :lateBefore! AS "is_late!"
FROM oldest o JOIN webhook_endpoints e ON e.id = o.endpoint_id
WHERE o.due_at <= :now! AND e.status = 'active' AND e.id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!)
ORDER BY random();

-- Takes what is due at each endpoint, up to its number of slots.
/* @name claimDue */
WITH taken AS (
  UPDATE webhook_queue SET attempts = attempts + 1, claim = :claim!, due_at = :until! WHERE ctid = ANY(ARRAY(
    SELECT due.ctid FROM unnest(:endpointIds!::text[], :slots!::integer[]) granted (id, slots), LATERAL (
      SELECT ctid FROM webhook_queue
      WHERE endpoint_id = granted.id AND due_at <= :now!
        AND endpoint_id || ':' || event_sequence NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!)
      ORDER BY due_at, event_sequence LIMIT granted.slots FOR UPDATE SKIP LOCKED
    ) due
  )) RETURNING *
)
SELECT v.*, t.endpoint_id, t.attempts, t.claim, t.give_up_at, e.url, e.secrets, e.sealed_authorization
FROM taken t JOIN webhook_endpoints e ON e.id = t.endpoint_id AND e.status = 'active'
  JOIN events v ON v.merchant_id = t.merchant_id AND v.sequence = t.event_sequence
ORDER BY v.sequence;

-- @feed
/* @name finishDelivery */
DELETE FROM webhook_queue q USING json_populate_recordset(null::webhook_queue, :rows!) r
WHERE q.endpoint_id = r.endpoint_id AND q.event_sequence = r.event_sequence AND q.claim = r.claim;

-- @feed
/* @name postponeDelivery */
UPDATE webhook_queue q SET due_at = r.due_at, give_up_at = r.give_up_at FROM json_populate_recordset(null::webhook_queue, :rows!) r
WHERE q.endpoint_id = r.endpoint_id AND q.event_sequence = r.event_sequence AND q.claim = r.claim;

-- @feed
/* @name requeueDelivery */
INSERT INTO webhook_queue (endpoint_id, event_sequence, merchant_id, due_at)
SELECT DISTINCT endpoint_id, event_sequence, merchant_id, due_at FROM json_populate_recordset(null::webhook_queue, :rows!)
ON CONFLICT (endpoint_id, event_sequence) DO UPDATE SET attempts = 0, claim = NULL, due_at = excluded.due_at, give_up_at = NULL;

-- @one
/* @name readBacklog */
SELECT count(*) AS "count!", greatest(extract(epoch FROM :now! - min(due_at))::float8, 0) AS "overdue_seconds!"
FROM webhook_queue WHERE endpoint_id IN (SELECT id FROM webhook_endpoints WHERE status = 'active');

-- An endpoint that always hangs may never work off its backlog.
-- @one
/* @name pruneQueue */
WITH gone AS (
  DELETE FROM webhook_queue WHERE ctid = ANY(ARRAY(
    SELECT ctid FROM webhook_queue
    WHERE coalesce(give_up_at, due_at) < :cutoff! OR endpoint_id NOT IN (SELECT id FROM webhook_endpoints WHERE status = 'active')
    LIMIT :limit! FOR UPDATE SKIP LOCKED
  )) RETURNING 1
)
SELECT count(*) AS "count!" FROM gone;
