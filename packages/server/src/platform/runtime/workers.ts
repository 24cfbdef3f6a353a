import type { Log } from './log.ts';
import type { Signals } from './signals.ts';

/** Background work. Any number of instances may run the same worker at once, and be killed at any point. */
export interface Worker {
  /** Also the signal that wakes it. */
  name: string;
  intervalMs: number;
  /** Replaces `intervalMs` once it has had neither work nor a signal for a while, so that an idle gateway costs little. */
  idleIntervalMs?: number | undefined;
  /** A run that takes over a second earns it a longer rest, so that it uses a small share of a node or the database. */
  isCostly?: boolean;
  /** What a sandbox command must have changed for it to wait on this worker: a network's name, or `clock`. */
  follows?: string[];
  /** Does a bounded amount of work, and says whether more may be ready now. */
  runOnce(): Promise<boolean>;
}

export interface Workers {
  add(workers: Worker[]): void;
  /** Runs the workers that follow `subject`, or the one with that name, until they have nothing left. */
  catchUp(subject: string): Promise<void>;
  start(): void;
  /** Resolves once the loops have ended, which they do when `signals` stops. */
  stopped(): Promise<void>;
}

const MAX_CATCH_UP_RUNS = 1000;
const REST_PER_SLOW_MS = 20;
const IDLE_AFTER_MS = 1500;
const PAUSE_AFTER_FAULT_MS = 1000;

export function createWorkers({
  signals,
  log,
  prepare,
}: {
  signals: Signals;
  log: Log;
  prepare(): Promise<unknown>;
}): Workers {
  const list: Worker[] = [];
  const turns = new Map<Worker, Promise<unknown>>();
  let loops: Promise<void>[] = [];

  /** Within a process, the runs of one worker take turns. */
  function run(worker: Worker): Promise<boolean> {
    const result = (turns.get(worker) ?? Promise.resolve()).then(prepare).then(worker.runOnce);
    turns.set(
      worker,
      result.catch(() => undefined),
    );
    return result;
  }

  async function loop(worker: Worker): Promise<void> {
    let lastFault: string | undefined;
    let activeAt = 0;
    while (!signals.isStopping) {
      const signalled = signals.count(worker.name);
      try {
        const startedAt = performance.now();
        const hasMore = await run(worker);
        const restMs = worker.isCostly ? (performance.now() - startedAt - 1000) * REST_PER_SLOW_MS : 0;
        lastFault = undefined;
        const isIdle = performance.now() - activeAt > IDLE_AFTER_MS;
        if (!hasMore && signals.count(worker.name) === signalled)
          await signals.wait(worker.name, Math.max(restMs, (isIdle && worker.idleIntervalMs) || worker.intervalMs));
        if (hasMore || signals.count(worker.name) !== signalled) activeAt = performance.now();
      } catch (error) {
        if (String(error) !== lastFault)
          log.error({ worker: worker.name, err: error }, 'worker failed, and will try again');
        lastFault = String(error);
        await signals.wait('never', worker.isCostly ? worker.intervalMs : PAUSE_AFTER_FAULT_MS);
      }
    }
  }

  return {
    add: (workers) => void list.push(...workers),
    async catchUp(subject) {
      for (const worker of list.filter(({ name, follows }) => name === subject || follows?.includes(subject))) {
        for (let runs = 0; runs < MAX_CATCH_UP_RUNS && (await run(worker)); runs++);
      }
    },
    start() {
      loops = list.map(loop);
    },
    async stopped() {
      await Promise.all(loops);
    },
  };
}
