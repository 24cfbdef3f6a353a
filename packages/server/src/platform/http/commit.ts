// A request's write: replay, body replay, pauses and the work itself, in that order and under one lock.

import { setTimeout as sleep } from 'node:timers/promises';
import { catalogue } from '@tillgate/contract/generated/errors';
import type { Base } from '../base.ts';
import type { Transaction } from '../ledger/index.ts';
import { Refusal, refuse } from '../runtime/refusal.ts';
import { Checkpoint, type Commit, type CommitPlan, type PresentingPlan, type Work } from './call.ts';
import type { Duplicates } from './idempotency/in-flight.ts';
import { type IdempotencyRecord, LEASE_MS, type Outcome, type RecordRow } from './idempotency/records.ts';

/** Thrown past the handler, to answer a repeated request as the first was answered. */
export class Replay {
  readonly outcome: Outcome;

  constructor(outcome: Outcome) {
    this.outcome = outcome;
  }
}

export interface Attempt {
  base: Base;
  duplicates: Duplicates;
  /** The caller's own book. */
  merchantId: string | undefined;
  record: IdempotencyRecord | undefined;
  /** Until when a duplicate waits for the first request. */
  waitUntil: number;
  pause: Refusal | undefined;
  beforeWork(tx: Transaction): void;
  /** Set once the record has been consulted under the lock. */
  hasCommitted: boolean;
}

const STILL_RUNNING = Symbol('the first attempt is still running');
const POLL_MS = 100;

/** Throws the answer that an earlier request with this key dictates, if it has one yet. */
export function answerFrom(record: IdempotencyRecord, row: RecordRow): void {
  if (row.fingerprint !== record.fingerprint) throw refuse('IDEMPOTENCY_MISMATCH');
  const outcome = record.outcomeOf(row);
  if (outcome) throw new Replay(outcome);
}

async function finishWork<Reply>({ record }: Attempt, plan: CommitPlan<Reply>, { id }: Checkpoint): Promise<Reply> {
  if (!plan.finish) throw new Error('Work that returns a checkpoint needs a `finish`');
  if (!record) return plan.finish(id);
  const lease = (durationMs: number): Promise<unknown> => record.lease(id, durationMs).catch(() => undefined);
  const heartbeat = setInterval(lease, LEASE_MS / 3, LEASE_MS);
  let outcome: Outcome;
  try {
    outcome = { reply: await plan.finish(id) };
  } catch (error) {
    const isFinal = error instanceof Refusal && !error.freesIdempotencyKey && !catalogue[error.cause].retry;
    if (!isFinal) {
      await (error instanceof Refusal && error.freesIdempotencyKey ? record.release(id) : lease(0));
      throw error;
    }
    outcome = { refusal: error };
  } finally {
    clearInterval(heartbeat);
  }
  const standing = await record.settle(id, outcome);
  if (standing !== outcome) throw new Replay(standing);
  if ('refusal' in outcome) throw outcome.refusal;
  // It is what `plan.finish` gave.
  return outcome.reply as Reply;
}

async function commitWork<Reply>(attempt: Attempt, plan: CommitPlan<Reply>, work: Work<Reply>): Promise<Reply> {
  const { base, duplicates, record, merchantId, waitUntil } = attempt;

  async function decide(tx: Transaction): Promise<Reply | Checkpoint | typeof STILL_RUNNING> {
    const earlier = record?.lookup.row;
    if (earlier && earlier.expires_at <= tx.now) await record.erase(tx);
    else if (earlier) {
      answerFrom(record, earlier);
      if (Number(earlier.lease_until) > Date.now()) return STILL_RUNNING;
      await record.takeOver(tx, String(earlier.checkpoint));
      return new Checkpoint(String(earlier.checkpoint));
    }
    let result: Reply | Checkpoint | undefined = plan.original && (await plan.original(tx));
    if (result === undefined) {
      if (attempt.pause) throw attempt.pause;
      attempt.beforeWork(tx);
      result = await work(tx);
    }
    record?.create(tx, result instanceof Checkpoint ? { checkpoint: result.id } : { reply: result });
    return result;
  }

  const merchants = [...(merchantId ? [merchantId] : []), ...(plan.merchants ?? [])];
  const lookups = [...(record ? [record.lookup] : []), ...(plan.lookups ?? [])];
  const write = (begin?: () => void): ReturnType<typeof decide> =>
    base.write({ merchants, lookups, alone: plan.alone }, (tx) => {
      begin?.();
      return decide(tx);
    });
  attempt.hasCommitted = true;
  for (;;) {
    const result = await (record ? duplicates.unlessSecond(record.lookup.identity, waitUntil, write) : write());
    if (result !== STILL_RUNNING) return result instanceof Checkpoint ? finishWork(attempt, plan, result) : result;
    if (performance.now() > waitUntil || base.signals.isStopping) throw refuse('IDEMPOTENCY_IN_PROGRESS');
    await sleep(POLL_MS);
  }
}

export function committer(attempt: Attempt): Commit<unknown> {
  return (plan: Partial<PresentingPlan<unknown, unknown>>, work: Work<unknown>) => {
    const { present } = plan;
    const kept = commitWork(attempt, plan, work);
    if (!present) return kept;
    return kept.then(present, (error) => {
      if (!(error instanceof Replay && 'reply' in error.outcome)) throw error;
      throw new Replay({ reply: present(error.outcome.reply) });
    });
  };
}
