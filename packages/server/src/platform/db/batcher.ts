import { DatabaseUnavailable } from './database.ts';

const MAX_BATCH = 500;
export const MAX_QUEUED = 5000;

/**
 * Lets concurrent callers share one round trip. One batch runs at a time, and whoever arrives meanwhile joins the next,
 * so a result is never older than its request and a lone caller waits for nobody.
 */
export function batcher<Item, Result>(run: (items: Item[]) => Promise<Result[]>): (item: Item) => Promise<Result> {
  const queue: { item: Item; resolve(result: Result): void; reject(error: unknown): void }[] = [];
  let isRunning = false;

  async function drain(): Promise<void> {
    while (queue.length > 0) {
      const batch = queue.splice(0, MAX_BATCH);
      try {
        const results = await run(batch.map(({ item }) => item));
        // `run` gives a result for each item, unless the result is nothing.
        for (const [index, { resolve }] of batch.entries()) resolve(results[index] as Result);
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
    }
    isRunning = false;
  }

  return (item) =>
    new Promise((resolve, reject) => {
      if (queue.length >= MAX_QUEUED) return reject(new DatabaseUnavailable('Too many requests are waiting'));
      queue.push({ item, resolve, reject });
      // Requests that arrived in the same turn of the event loop go together.
      if (!isRunning) setImmediate(drain);
      isRunning = true;
    });
}

/** A batcher that reads the rows of many keys with one query, and gives each caller those of its own key. */
export function batchedRead<Row>(
  read: (keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string,
): (key: string) => Promise<Row[]> {
  return batcher(async (keys: string[]) => {
    const byKey = new Map(keys.map((key): [string, Row[]] => [key, []]));
    for (const row of await read([...byKey.keys()])) byKey.get(keyOf(row))?.push(row);
    return keys.map((key) => byKey.get(key) ?? []);
  });
}
