// How a request waits for an earlier one with its `Idempotency-Key` that has committed nothing yet.

import { hash } from 'node:crypto';
import * as store from '../../../../generated/idempotency.ts';
import { batcher } from '../../db/batcher.ts';
import type { Database } from '../../db/database.ts';
import { pruner } from '../../db/prune.ts';
import { withDeadline } from '../../runtime/deadline.ts';
import { type Refusal, refuse } from '../../runtime/refusal.ts';
import type { Worker } from '../../runtime/workers.ts';

export const DUPLICATE_WAIT_MS = 10_000;

/** `identity` names the key and its owner, and `waitUntil` is when a duplicate stops waiting. */
export interface Duplicates {
  /** Requests to this instance that share a key take turns. */
  inTurn<T>(identity: string, waitUntil: number, work: () => Promise<T>): Promise<T>;
  /**
   * A first request that is stuck behind a lock has left no trace for another instance. So whichever request is the first
   * to have waited out its time leaves one, and waits on; a later one finds it, and gives up. `write` must call `begin`
   * once it has its lock, which throws if the request has been given up.
   */
  unlessSecond<T>(identity: string, waitUntil: number, write: (begin: () => void) => Promise<T>): Promise<T>;
}

export function watchDuplicates(database: Database): Duplicates {
  const running = new Map<string, Promise<unknown>>();
  const isFirstToStall = batcher(async (digests: string[]) => {
    const marked = await store.markStalled(database.query, {
      digests: [...new Set(digests)],
      durationMs: DUPLICATE_WAIT_MS,
    });
    const first = new Set(marked.map(({ digest }) => digest));
    return digests.map((digest) => first.delete(digest));
  });
  const inProgress = (): Refusal => refuse('IDEMPOTENCY_IN_PROGRESS');

  return {
    async inTurn(identity, waitUntil, work) {
      for (let first = running.get(identity); first; first = running.get(identity)) {
        await withDeadline(
          first.catch(() => undefined),
          waitUntil - performance.now(),
          inProgress,
        );
      }
      const result = work().finally(() => running.delete(identity));
      running.set(identity, result);
      return result;
    },

    unlessSecond: (identity, waitUntil, write) =>
      new Promise((resolve, reject) => {
        let state: 'waiting' | 'begun' | 'given up' = 'waiting';
        const timer = setTimeout(
          async () => {
            if ((await isFirstToStall(hash('sha256', identity)).catch(() => true)) || state === 'begun') return;
            state = 'given up';
            reject(inProgress());
          },
          Math.ceil(waitUntil - performance.now()),
        );
        const begin = (): void => {
          if (state === 'given up') throw inProgress();
          state = 'begun';
          clearTimeout(timer);
        };
        write(begin).then(resolve, (error) => {
          clearTimeout(timer);
          reject(error);
        });
      }),
  };
}

export const stalledRequestPruner = (database: Database): Worker =>
  pruner(database, 'stalled_requests', 'ends_at', () => new Date());
