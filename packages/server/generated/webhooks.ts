// Written by `npm run generate`. Do not edit.
// Its source is src/features/webhooks/store.sql.
import { feed, first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const readEndpoints = many<{ merchantId: string }, Row<'webhook_endpoints'>>(
  "SELECT * FROM webhook_endpoints WHERE merchant_id = $1 ORDER BY sequence",
  ["merchantId"],
);

export const deleteEndpoint = many<{ id: string }, object>(
  "DELETE FROM webhook_endpoints WHERE id = $1",
  ["id"],
);

export const dropQueue = many<{ id: string }, object>(
  "DELETE FROM webhook_queue WHERE endpoint_id = $1",
  ["id"],
);

/** A late 410 from a URL that the endpoint no longer has disables nothing. */
export const disableEndpoint = feed<'webhook_endpoints'>("UPDATE webhook_endpoints e SET status = 'disabled' FROM json_populate_recordset(null::webhook_endpoints, $1) r\nWHERE e.id = r.id AND e.url = r.url");

export const findEvent = first<{ merchantId: string; sequence: number }, Row<'events'>>(
  "SELECT * FROM events WHERE merchant_id = $1 AND sequence = $2",
  ["merchantId","sequence"],
);

/** Queues new events for the endpoints that take them. A book's sequence commits with its events, so this statement sees every event up to it. Every merchant's first endpoint comes before any merchant's second. */
export const fanOut = one<{ maxEndpoints: number; maxEvents: number; now: Date }, { has_more: boolean; has_endpoints: boolean }>(
  "WITH chosen AS (\n  SELECT e.id, b.sequence AS newest FROM webhook_endpoints e JOIN books b USING (merchant_id)\n  WHERE e.status = 'active' AND b.sequence > e.queued_through\n  ORDER BY row_number() OVER (PARTITION BY merchant_id ORDER BY e.queued_at), e.queued_at LIMIT $1\n), behind AS (\n  SELECT e.id, e.merchant_id, e.events, e.queued_through, c.newest,\n    least(c.newest, (\n      SELECT sequence FROM events WHERE merchant_id = e.merchant_id AND sequence > e.queued_through\n      ORDER BY sequence OFFSET $2 / (SELECT count(*) FROM chosen) LIMIT 1\n    )) AS through\n  FROM chosen c JOIN webhook_endpoints e USING (id)\n  WHERE e.status = 'active' AND c.newest > e.queued_through FOR NO KEY UPDATE OF e SKIP LOCKED\n), queued AS (\n  INSERT INTO webhook_queue (endpoint_id, event_sequence, merchant_id, due_at)\n  SELECT b.id, v.sequence, b.merchant_id, $3 FROM behind b, LATERAL (\n    SELECT sequence, type FROM events\n    WHERE merchant_id = b.merchant_id AND sequence > b.queued_through AND sequence <= b.through OFFSET 0\n  ) v WHERE b.events IS NULL OR b.events ? v.type\n  ON CONFLICT DO NOTHING\n), moved AS (\n  UPDATE webhook_endpoints e SET queued_through = b.through, queued_at = $3 FROM behind b WHERE e.id = b.id\n)\nSELECT count(*) = $1 OR coalesce(bool_or(through < newest), false) AS \"has_more\",\n  EXISTS (SELECT FROM webhook_endpoints WHERE status = 'active') AS \"has_endpoints\"\nFROM behind",
  ["maxEndpoints","maxEvents","now"],
);

/** The endpoints at which something is due. It steps through the index from one endpoint to the next, so that one's backlog costs the others nothing. The order breaks ties for a slot, so it is random. */
export const readDueEndpoints = many<{ lateBefore: Date; now: Date; worker: string }, { id: Row<'webhook_endpoints'>['id']; merchant_id: Row<'webhook_endpoints'>['merchant_id']; is_late: boolean }>(
  "WITH RECURSIVE oldest AS (\n  (SELECT endpoint_id, due_at FROM webhook_queue ORDER BY endpoint_id, due_at LIMIT 1)\n  UNION ALL SELECT next.* FROM oldest o, LATERAL (\n    SELECT endpoint_id, due_at FROM webhook_queue WHERE endpoint_id > o.endpoint_id ORDER BY endpoint_id, due_at LIMIT 1\n  ) next\n)\nSELECT e.id, e.merchant_id, o.due_at < $1 AS \"is_late\"\nFROM oldest o JOIN webhook_endpoints e ON e.id = o.endpoint_id\nWHERE o.due_at <= $2 AND e.status = 'active' AND e.id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $3)\nORDER BY random()",
  ["lateBefore","now","worker"],
);

/** Takes what is due at each endpoint, up to its number of slots. */
export const claimDue = many<{ claim: string; until: Date; endpointIds: readonly string[]; slots: readonly number[]; now: Date; worker: string }, Row<'events'> & { endpoint_id: Row<'webhook_queue'>['endpoint_id']; attempts: Row<'webhook_queue'>['attempts']; claim: Row<'webhook_queue'>['claim']; give_up_at: Row<'webhook_queue'>['give_up_at']; url: Row<'webhook_endpoints'>['url']; secrets: Row<'webhook_endpoints'>['secrets']; sealed_authorization: Row<'webhook_endpoints'>['sealed_authorization'] }>(
  "WITH taken AS (\n  UPDATE webhook_queue SET attempts = attempts + 1, claim = $1, due_at = $2 WHERE ctid = ANY(ARRAY(\n    SELECT due.ctid FROM unnest($3::text[], $4::integer[]) granted (id, slots), LATERAL (\n      SELECT ctid FROM webhook_queue\n      WHERE endpoint_id = granted.id AND due_at <= $5\n        AND endpoint_id || ':' || event_sequence NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $6)\n      ORDER BY due_at, event_sequence LIMIT granted.slots FOR UPDATE SKIP LOCKED\n    ) due\n  )) RETURNING *\n)\nSELECT v.*, t.endpoint_id, t.attempts, t.claim, t.give_up_at, e.url, e.secrets, e.sealed_authorization\nFROM taken t JOIN webhook_endpoints e ON e.id = t.endpoint_id AND e.status = 'active'\n  JOIN events v ON v.merchant_id = t.merchant_id AND v.sequence = t.event_sequence\nORDER BY v.sequence",
  ["claim","until","endpointIds","slots","now","worker"],
);

export const finishDelivery = feed<'webhook_queue'>("DELETE FROM webhook_queue q USING json_populate_recordset(null::webhook_queue, $1) r\nWHERE q.endpoint_id = r.endpoint_id AND q.event_sequence = r.event_sequence AND q.claim = r.claim");

export const postponeDelivery = feed<'webhook_queue'>("UPDATE webhook_queue q SET due_at = r.due_at, give_up_at = r.give_up_at FROM json_populate_recordset(null::webhook_queue, $1) r\nWHERE q.endpoint_id = r.endpoint_id AND q.event_sequence = r.event_sequence AND q.claim = r.claim");

export const requeueDelivery = feed<'webhook_queue'>("INSERT INTO webhook_queue (endpoint_id, event_sequence, merchant_id, due_at)\nSELECT DISTINCT endpoint_id, event_sequence, merchant_id, due_at FROM json_populate_recordset(null::webhook_queue, $1)\nON CONFLICT (endpoint_id, event_sequence) DO UPDATE SET attempts = 0, claim = NULL, due_at = excluded.due_at, give_up_at = NULL");

export const readBacklog = one<{ now: Date }, { count: number; overdue_seconds: number }>(
  "SELECT count(*) AS \"count\", greatest(extract(epoch FROM $1 - min(due_at))::float8, 0) AS \"overdue_seconds\"\nFROM webhook_queue WHERE endpoint_id IN (SELECT id FROM webhook_endpoints WHERE status = 'active')",
  ["now"],
);

/** An endpoint that always hangs may never work off its backlog. */
export const pruneQueue = one<{ cutoff: Date; limit: number }, { count: number }>(
  "WITH gone AS (\n  DELETE FROM webhook_queue WHERE ctid = ANY(ARRAY(\n    SELECT ctid FROM webhook_queue\n    WHERE coalesce(give_up_at, due_at) < $1 OR endpoint_id NOT IN (SELECT id FROM webhook_endpoints WHERE status = 'active')\n    LIMIT $2 FOR UPDATE SKIP LOCKED\n  )) RETURNING 1\n)\nSELECT count(*) AS \"count\" FROM gone",
  ["cutoff","limit"],
);
