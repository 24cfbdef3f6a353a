// The delivery queue: filled from the outbox, claimed by any instance, and emptied by outcomes.
import { isNotSetAside } from '../../platform/db/set-aside.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import { randomText, sequenceId } from '../../platform/runtime/ids.ts';
import type { Deps } from './deps.ts';
import { type Answer, ATTEMPT_TIMEOUT_MS } from './post.ts';
import { giveUpTime, nextAttemptAt } from './retries.ts';
import type { DeliveryRow, EndpointRow, EventRow } from './rows.ts';

export const DISPATCH = 'dispatch webhooks';

/** An event, with the endpoint that it is due at. */
export interface Claimed extends EventRow, Pick<EndpointRow, 'url' | 'secrets'> {
  endpoint_id: string;
  attempts: number;
  claim: string;
  give_up_at: Date | null;
}

/** The name under which one delivery is set aside. */
export const deliveryKey = ({ endpoint_id, sequence }: Claimed): string => `${endpoint_id}:${sequence}`;

export interface Attempt {
  claimed: Claimed;
  answer: Answer;
  durationMs: number;
}

const GONE = 410;
const CLAIM_FOR_MS = ATTEMPT_TIMEOUT_MS * 2;
const ENDPOINTS_AT_ONCE = 100;
/** Shared among the endpoints of one round, so that no backlog makes a round long. */
const EVENTS_AT_ONCE = 4000;
const LATE_AFTER_MS = 2000;

// A book's sequence commits with its events, so every event up to it is in this statement's view.
// Every merchant's first endpoint comes before any merchant's second.
const FAN_OUT = `
  WITH chosen AS (
    SELECT e.id, b.sequence AS newest FROM webhook_endpoints e JOIN books b USING (merchant_id)
    WHERE e.status = 'active' AND b.sequence > e.queued_through
    ORDER BY row_number() OVER (PARTITION BY merchant_id ORDER BY e.queued_at), e.queued_at LIMIT ${ENDPOINTS_AT_ONCE}
  ), behind AS (
    SELECT e.id, e.merchant_id, e.events, e.queued_through, c.newest,
      least(c.newest, (
        SELECT sequence FROM events WHERE merchant_id = e.merchant_id AND sequence > e.queued_through
        ORDER BY sequence OFFSET ${EVENTS_AT_ONCE} / (SELECT count(*) FROM chosen) LIMIT 1
      )) AS through
    FROM chosen c JOIN webhook_endpoints e USING (id)
    WHERE e.status = 'active' AND c.newest > e.queued_through FOR NO KEY UPDATE OF e SKIP LOCKED
  ), queued AS (
    INSERT INTO webhook_queue (endpoint_id, event_sequence, merchant_id, due_at)
    SELECT b.id, v.sequence, b.merchant_id, $1 FROM behind b, LATERAL (
      SELECT sequence, type FROM events
      WHERE merchant_id = b.merchant_id AND sequence > b.queued_through AND sequence <= b.through OFFSET 0
    ) v WHERE b.events IS NULL OR b.events ? v.type
    ON CONFLICT DO NOTHING
  ), moved AS (
    UPDATE webhook_endpoints e SET queued_through = b.through, queued_at = $1 FROM behind b WHERE e.id = b.id
  )
  SELECT count(*) = ${ENDPOINTS_AT_ONCE} OR coalesce(bool_or(through < newest), false) AS has_more,
    EXISTS (SELECT FROM webhook_endpoints WHERE status = 'active') AS has_endpoints
  FROM behind`;

// Steps through the index from one endpoint to the next, so that one's backlog costs the others nothing.
// The order breaks ties for a slot, so it must favour nobody.
const WAITING = `
  WITH RECURSIVE oldest AS (
    (SELECT endpoint_id, due_at FROM webhook_queue ORDER BY endpoint_id, due_at LIMIT 1)
    UNION ALL SELECT next.* FROM oldest o, LATERAL (
      SELECT endpoint_id, due_at FROM webhook_queue WHERE endpoint_id > o.endpoint_id ORDER BY endpoint_id, due_at LIMIT 1
    ) next
  )
  SELECT e.id, e.merchant_id, o.due_at < $1::timestamptz - interval '${LATE_AFTER_MS} ms' AS is_late
  FROM oldest o JOIN webhook_endpoints e ON e.id = o.endpoint_id
  WHERE o.due_at <= $1 AND e.status = 'active' AND ${isNotSetAside(DISPATCH, 'e.id')} ORDER BY random()`;

const CLAIM = `
  WITH taken AS (
    UPDATE webhook_queue SET attempts = attempts + 1, claim = $2, due_at = $3 WHERE ctid = ANY(ARRAY(
      SELECT due.ctid FROM unnest($4::text[], $5::integer[]) granted (id, slots), LATERAL (
        SELECT ctid FROM webhook_queue
        WHERE endpoint_id = granted.id AND due_at <= $1 AND ${isNotSetAside(DISPATCH, "endpoint_id || ':' || event_sequence")}
        ORDER BY due_at, event_sequence LIMIT granted.slots FOR UPDATE SKIP LOCKED
      ) due
    )) RETURNING *
  )
  SELECT v.*, t.endpoint_id, t.attempts, t.claim, t.give_up_at, e.url, e.secrets
  FROM taken t JOIN webhook_endpoints e ON e.id = t.endpoint_id AND e.status = 'active'
    JOIN events v ON v.merchant_id = t.merchant_id AND v.sequence = t.event_sequence
  ORDER BY v.sequence`;

const ROWS = 'json_populate_recordset(null::webhook_queue, $1) r';
const SAME_CLAIM = 'q.endpoint_id = r.endpoint_id AND q.event_sequence = r.event_sequence AND q.claim = r.claim';
const FINISH = `DELETE FROM webhook_queue q USING ${ROWS} WHERE ${SAME_CLAIM}`;
const POSTPONE = `UPDATE webhook_queue q SET due_at = r.due_at, give_up_at = r.give_up_at FROM ${ROWS} WHERE ${SAME_CLAIM}`;
const REQUEUE = `
  INSERT INTO webhook_queue (endpoint_id, event_sequence, merchant_id, due_at)
  SELECT DISTINCT endpoint_id, event_sequence, merchant_id, due_at FROM ${ROWS}
  ON CONFLICT (endpoint_id, event_sequence)
  DO UPDATE SET attempts = 0, claim = NULL, due_at = excluded.due_at, give_up_at = NULL`;

/** Queues new events for the endpoints that take them. */
export async function fanOut({ database, now }: Deps): Promise<{ has_more: boolean; has_endpoints: boolean }> {
  const [found] = await database.query<Awaited<ReturnType<typeof fanOut>>>(FAN_OUT, [now()]);
  return found ?? { has_more: false, has_endpoints: false };
}

/** The endpoints at which something is due. */
export const waitingEndpoints = ({
  database,
  now,
}: Deps): Promise<{ id: string; merchant_id: string; is_late: boolean }[]> => database.query(WAITING, [now()]);

/** Takes what is due at each endpoint, up to its number of slots. */
export function claimDue({ database, now }: Deps, endpointIds: string[], slots: number[]): Promise<Claimed[]> {
  const until = new Date(now().getTime() + CLAIM_FOR_MS);
  return database.query<Claimed>(CLAIM, [now(), randomText(12), until, endpointIds, slots]);
}

export function requeue(tx: Transaction, { merchant_id, sequence }: EventRow, endpointId: string): void {
  tx.feed(REQUEUE, { endpoint_id: endpointId, event_sequence: sequence, merchant_id, due_at: tx.now });
}

/** Logs an attempt, and ends or postpones its delivery. */
export function recordAttempt(tx: Transaction, { claimed, answer, durationMs }: Attempt): void {
  const { merchant_id, endpoint_id, sequence: event_sequence, claim } = claimed;
  const isOver = answer.error === null || answer.status === GONE;
  const give_up_at = claimed.give_up_at ?? giveUpTime(tx.now);
  const due_at = isOver ? null : nextAttemptAt(claimed.attempts, tx.now, give_up_at);
  const sequence = tx.nextSequence(merchant_id);
  tx.insert('webhook_deliveries', {
    merchant_id,
    event_sequence,
    sequence,
    id: sequenceId('dlv', sequence),
    endpoint_id,
    url: claimed.url,
    attempt: claimed.attempts,
    response_status: answer.status,
    response_body: answer.body,
    error: answer.error,
    duration_ms: Math.round(durationMs),
    next_attempt_at: due_at,
    created_at: tx.now,
  } satisfies DeliveryRow);
  tx.feed(due_at ? POSTPONE : FINISH, { endpoint_id, event_sequence, claim, due_at, give_up_at });
  if (answer.status === GONE) tx.update('webhook_endpoints', endpoint_id, { status: 'disabled' });
}
