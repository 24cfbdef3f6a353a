// The delivery queue: filled from the outbox, claimed by any instance, and emptied by outcomes.
import type { Transaction } from '../../platform/ledger/index.ts';
import { randomText, sequenceId } from '../../platform/runtime/ids.ts';
import type { Deps } from './deps.ts';
import { type Answer, ATTEMPT_TIMEOUT_MS } from './post.ts';
import { giveUpTime, nextAttemptAt } from './retries.ts';
import type { Claimed } from './store.ts';
import * as store from './store.ts';

export const DISPATCH = 'dispatch webhooks';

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

export const fanOut = ({ database, now }: Deps) =>
  store.fanOut(database.query, { now: now(), maxEndpoints: ENDPOINTS_AT_ONCE, maxEvents: EVENTS_AT_ONCE });

export function readDueEndpoints({ database, now }: Deps) {
  const lateBefore = new Date(now().getTime() - LATE_AFTER_MS);
  return store.readDueEndpoints(database.query, { now: now(), lateBefore, worker: DISPATCH });
}

export function claimDue({ database, now }: Deps, endpointIds: string[], slots: number[]): Promise<Claimed[]> {
  const lease = { claim: randomText(12), until: new Date(now().getTime() + CLAIM_FOR_MS) };
  return store.claimDue(database.query, { ...lease, now: now(), endpointIds, slots, worker: DISPATCH });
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
  });
  if (due_at) store.postponeDelivery(tx, { endpoint_id, event_sequence, claim, due_at, give_up_at });
  else store.finishDelivery(tx, { endpoint_id, event_sequence, claim });
  if (answer.status === GONE) store.disableEndpoint(tx, { id: endpoint_id, url: claimed.url });
}
