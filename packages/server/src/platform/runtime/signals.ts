/**
 * Cuts waits short within this process. Another instance's work sends no signal, so every wait has a time limit, and
 * the waiter reads the database again after it.
 */
export interface Signals {
  emit(topic: string): void;
  /** Resolves at the topic's next signal, after `timeoutMs`, or when the gateway stops. */
  wait(topic: string, timeoutMs: number): Promise<void>;
  /** How often the topic has been signalled, to notice a signal that came before a wait. */
  count(topic: string): number;
  readonly isStopping: boolean;
  stop(): void;
}

/** Topics are a small, fixed set, such as one for each network. */
export function createSignals(): Signals {
  const topics = new Map<string, { count: number; waiters: Set<() => void> }>();
  let isStopping = false;
  const topicOf = (name: string) => topics.get(name) ?? topics.set(name, { count: 0, waiters: new Set() }).get(name);

  function emit(name: string): void {
    const topic = topicOf(name);
    if (!topic) return;
    topic.count++;
    for (const wake of topic.waiters) wake();
  }

  return {
    emit,
    count: (name) => topics.get(name)?.count ?? 0,
    get isStopping() {
      return isStopping;
    },
    wait: (name, timeoutMs) =>
      new Promise((resolve) => {
        const waiters = topicOf(name)?.waiters;
        const wake = (): void => {
          clearTimeout(timer);
          waiters?.delete(wake);
          resolve();
        };
        const timer = setTimeout(wake, isStopping ? 0 : timeoutMs);
        waiters?.add(wake);
      }),
    stop() {
      isStopping = true;
      for (const name of topics.keys()) emit(name);
    },
  };
}
