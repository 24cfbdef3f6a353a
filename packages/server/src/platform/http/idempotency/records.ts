// The stored side of `Idempotency-Key`.

import type { Base } from '../../base.ts';
import { pruner } from '../../db/prune.ts';
import type { Row } from '../../db/tables.ts';
import { type Lookup, lookupBy, type Transaction } from '../../ledger/index.ts';
import { Refusal, refuse } from '../../runtime/refusal.ts';
import type { Worker } from '../../runtime/workers.ts';

const KEPT_MS = 24 * 60 * 60 * 1000;
/** A request that is past its checkpoint renews this. Once it lapses, a retry may take over. */
export const LEASE_MS = 4000;

export interface RecordRow {
  fingerprint: string;
  reply: unknown;
  refusal: Pick<Refusal, 'cause' | 'details' | 'issues'> | null;
  checkpoint: string | null;
  lease_until: Date | null;
  expires_at: Date;
}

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
  takeOver(tx: Transaction): Promise<unknown>;
  lease(checkpoint: string, durationMs: number): Promise<unknown>;
  /** Stores the outcome unless another attempt's is there already, and returns whichever stands. */
  settle(checkpoint: string, outcome: Outcome): Promise<Outcome>;
  release(checkpoint: string): Promise<unknown>;
}

const byKey = lookupBy('idempotency_records', ['owner', 'key']);
const THIS = 'owner = $1 AND key = $2';
const UNFINISHED = `${THIS} AND checkpoint = $3`;

export function idempotencyRecord(
  { database, vault }: Base,
  { merchantId, owner, key, fingerprint, isSecret, generation }: RecordKey,
): IdempotencyRecord {
  const stored = (reply: unknown): Row<'idempotency_records'>['reply'] =>
    isSecret ? { sealed: vault.seal(JSON.stringify(reply), `${owner} ${key}`), generation } : { data: reply };
  const leaseFor = (durationMs: number): Date => new Date(Date.now() + durationMs);
  const read = async (): Promise<RecordRow | undefined> =>
    (await database.query<RecordRow>(`SELECT * FROM idempotency_records WHERE ${THIS}`, [owner, key]))[0];

  function outcomeOf({ reply, refusal }: RecordRow): Outcome | undefined {
    if (refusal) return { refusal: new Refusal(refusal.cause, refusal.details, refusal.issues) };
    if (!reply) return undefined;
    const { sealed, data, generation: askedBy = 0 } = reply as { sealed?: string; data?: unknown; generation?: number };
    if (generation < askedBy) throw refuse('IDEMPOTENCY_MISMATCH');
    return { reply: sealed ? JSON.parse(vault.open(sealed, `${owner} ${key}`)) : data };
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
    erase: (tx) => tx.query(`DELETE FROM idempotency_records WHERE ${THIS}`, [owner, key]),
    takeOver: (tx) =>
      tx.query(`UPDATE idempotency_records SET lease_until = $3 WHERE ${THIS}`, [owner, key, leaseFor(LEASE_MS)]),
    lease: (checkpoint, durationMs) =>
      database.query(`UPDATE idempotency_records SET lease_until = $4 WHERE ${UNFINISHED}`, [
        owner,
        key,
        checkpoint,
        leaseFor(durationMs),
      ]),
    release: (checkpoint) =>
      database.query(`DELETE FROM idempotency_records WHERE ${UNFINISHED}`, [owner, key, checkpoint]),
    async settle(checkpoint, outcome) {
      const [reply, refusal] =
        'reply' in outcome ? [JSON.stringify(stored(outcome.reply)), null] : [null, JSON.stringify(outcome.refusal)];
      const won = await database.query(
        `UPDATE idempotency_records SET reply = $4, refusal = $5, checkpoint = NULL, lease_until = NULL WHERE ${UNFINISHED} RETURNING 1`,
        [owner, key, checkpoint, reply, refusal],
      );
      const winner = won.length > 0 ? undefined : await read();
      return (winner?.fingerprint === fingerprint && outcomeOf(winner)) || outcome;
    },
  };
}

export function idempotencyPruner({ database, now }: Base): Worker {
  return pruner(database, 'idempotency_records', 'expires_at < $1', now);
}
