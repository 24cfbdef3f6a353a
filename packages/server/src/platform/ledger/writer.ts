import { MAX_QUEUED } from '../db/batcher.ts';
import { type Database, DatabaseUnavailable } from '../db/database.ts';
import type { Meters } from '../runtime/meters.ts';
import { required } from '../runtime/required.ts';
import { commitTogether, type OnFunded, type Outcome, type Work } from './commit.ts';
import type { Transaction } from './transaction.ts';

export type WritePlan = Omit<Work, 'run'> & {
  /** Long work takes a commit and a connection of its own, so that it holds up only the merchants that it locks. */
  alone?: boolean | undefined;
};

/** The only way in which business rows change. Resolves once the work is durable. */
export type Write = <T>(plan: WritePlan, run: (transaction: Transaction) => T | Promise<T>) => Promise<T>;

interface Waiting extends Work {
  queuedAt: number;
  settle(outcome: Outcome): void;
}

const MAX_BATCH = 256;

interface Needs {
  database: Database;
  meters: Meters;
  now(): Date;
  onFunded: OnFunded;
}

/** One commit runs at a time, and all work that arrives meanwhile shares the next. A lone caller waits for nobody. */
export function createWriter({ database, meters, now, onFunded }: Needs): Write {
  const queue: Waiting[] = [];
  let isRunning = false;

  async function commit(batch: Waiting[]): Promise<void> {
    try {
      const outcomes = await database.connect((query) => commitTogether(query, batch, now, onFunded));
      meters.commitsBySize[batch.length] = (meters.commitsBySize[batch.length] ?? 0) + 1;
      for (const [index, work] of batch.entries()) work.settle(required(outcomes[index]));
    } catch (error) {
      // A lost commit may have happened, so it is never run again. A refused one has not: halve it to find the culprit.
      if (error instanceof DatabaseUnavailable || batch.length === 1) {
        for (const work of batch) work.settle({ error });
      } else {
        await commit(batch.slice(0, batch.length >> 1));
        await commit(batch.slice(batch.length >> 1));
      }
    }
  }

  function nextBatch(): Waiting[] {
    const batch = queue.splice(0, MAX_BATCH);
    const startedAt = performance.now();
    for (const { queuedAt } of batch) meters.queuedMs += startedAt - queuedAt;
    meters.queuedWrites = queue.length;
    return batch;
  }

  async function drain(): Promise<void> {
    while (queue.length > 0) await commit(nextBatch());
    isRunning = false;
  }

  return <T>({ merchants, lookups, alone }: WritePlan, run: Work<T>['run']) =>
    new Promise<T>((resolve, reject) => {
      // The queue holds work of every type, and each outcome is what its own `run` gave.
      const settle = (outcome: Outcome): void =>
        'value' in outcome ? resolve(outcome.value as T) : reject(outcome.error);
      const work = { merchants, lookups, run, settle, queuedAt: performance.now() };
      if (alone) return void commit([work]);
      if (queue.length >= MAX_QUEUED) return reject(new DatabaseUnavailable('Too many writes are waiting'));
      meters.queuedWrites = queue.push(work);
      if (!isRunning) setImmediate(drain);
      isRunning = true;
    });
}
