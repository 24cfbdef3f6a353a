// A thousand requests may arrive, wake or reach their window's end together. Only a few at a time go to the database,
// so that they take neither the whole pool nor a whole commit from the rest of the API.
import { DatabaseUnavailable } from '../../platform/db/database.ts';

const AT_ONCE = 6;
const MAX_WAIT_MS = 30_000;

function turnIn(queued: Set<() => void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const start = (): void => {
      clearTimeout(timer);
      queued.delete(start);
      resolve();
    };
    const timer = setTimeout(() => {
      queued.delete(start);
      reject(new DatabaseUnavailable('Too many payments are being matched'));
    }, MAX_WAIT_MS);
    queued.add(start);
  });
}

export function concurrencyLimit(): <T>(work: () => Promise<T>) => Promise<T> {
  const line = { running: 0, queued: new Set<() => void>() };
  return async (work) => {
    if (line.running < AT_ONCE) line.running++;
    else await turnIn(line.queued);
    try {
      return await work();
    } finally {
      const [next] = line.queued;
      if (next) next();
      else line.running--;
    }
  };
}
