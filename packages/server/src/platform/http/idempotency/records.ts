// The stored side of `Idempotency-Key`.

import * as store from '../../../../generated/idempotency.ts';
import type { Base } from '../../base.ts';
import { pruner } from '../../db/prune.ts';
import type { Row } from '../../db/tables.ts';
import { type Lookup, lookupBy, type Transaction } from '../../ledger/index.ts';
import { Refusal, refuse } from '../../runtime/refusal.ts';
import type { Worker } from '../../runtime/workers.ts';

const KEPT_MS = 24 * 60 * 60 * 1000;
/** A request that is past its checkpoint renews this. Once it lapses, a retry may take over. */
export const LEASE_MS = 4000;

export type RecordRow = Row<'idempotency_records'>;

export interface RecordKey {
  merchantId: string;
  /** The API key's id, or `operator`. */
  owner: string;
  key: string;
  fingerprint: string;
  isSecret: boolean;
  /** Of the caller's secret. A reply that holds a secret is never repeated to an older one than asked for it. */
  generation: number;
}

export type Outcome = { reply: unknown } | { refusal: Refusal };

export interface IdempotencyRecord {
  fingerprint: string;
  lookup: Lookup<RecordRow>;
  read(): Promise<RecordRow | undefined>;
  outcomeOf(row: RecordRow): Outcome | undefined;
  create(tx: Transaction, state: { reply: unknown } | { checkpoint: string }): void;
  erase(tx: Transaction): Promise<unknown>;
  takeOver(tx: Transaction, checkpoint: string): Promise<unknown>;
  lease(checkpoint: string, durationMs: number): Promise<unknown>;
  /** Stores the outcome unless another attempt's is there already, and returns whichever stands. */
  settle(checkpoint: string, outcome: Outcome): Promise<Outcome>;
  release(checkpoint: string): Promise<unknown>;
}

const byKey = lookupBy('idempotency_records', ['owner', 'key']);

export function idempotencyRecord(
  { database, vault }: Base,
  { merchantId, owner, key, fingerprint, isSecret, generation }: RecordKey,
): IdempotencyRecord {
  const stored = (reply: unknown): Row<'idempotency_records'>['reply'] =>
    isSecret ? { sealed: vault.seal(JSON.stringify(reply), `${owner} ${key}`), generation } : { data: reply };
  const leaseFor = (durationMs: number): Date => new Date(Date.now() + durationMs);
  const read = (): Promise<RecordRow | undefined> => store.readRecord(database.query, { owner, key });

  function outcomeOf({ reply, refusal }: RecordRow): Outcome | undefined {
    if (refusal) return { refusal: new Refusal(refusal.cause, refusal.details, refusal.issues) };
    if (!reply) return undefined;
    if (!('sealed' in reply)) return { reply: reply.data };
    if (generation < (reply.generation ?? 0)) throw refuse('IDEMPOTENCY_MISMATCH');
    return { reply: JSON.parse(vault.open(reply.sealed, `${owner} ${key}`)) };
  }

  return {
    fingerprint,
    lookup: byKey(owner, key),
    read,
    outcomeOf,
    create: (tx, state) =>
      tx.insert('idempotency_records', {
        merchant_id: merchantId,
        owner,
        key,
        fingerprint,
        expires_at: new Date(tx.now.getTime() + KEPT_MS),
        ...('reply' in state
          ? { reply: stored(state.reply) }
          : { checkpoint: state.checkpoint, lease_until: leaseFor(LEASE_MS) }),
      }),
    erase: (tx) => store.deleteRecord(tx.query, { owner, key }),
    takeOver: (tx, checkpoint) => store.leaseRecord(tx.query, { owner, key, checkpoint, until: leaseFor(LEASE_MS) }),
    lease: (checkpoint, durationMs) =>
      store.leaseRecord(database.query, { owner, key, checkpoint, until: leaseFor(durationMs) }),
    release: (checkpoint) => store.deleteRecord(database.query, { owner, key, checkpoint }),
    async settle(checkpoint, outcome) {
      const result =
        'reply' in outcome
          ? { reply: JSON.stringify(stored(outcome.reply)) }
          : { refusal: JSON.stringify(outcome.refusal) };
      const hasWon = await store.settleRecord(database.query, { owner, key, checkpoint, ...result });
      const winner = hasWon ? undefined : await read();
      return (winner?.fingerprint === fingerprint && outcomeOf(winner)) || outcome;
    },
  };
}

export function idempotencyPruner({ database, now }: Base): Worker {
  return pruner(database, 'idempotency_records', 'expires_at', now);
}
