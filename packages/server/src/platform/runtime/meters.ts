/** Plain counters that the hot paths fill. They cost a request next to nothing, and are rendered only when scraped. */
export interface Meters {
  /** Operation id, then standard error code or `OK`. */
  requests: Map<string, Map<string, { count: number; totalMs: number }>>;
  /** How many commits there were of each size: the index is the number of pieces of work that shared one. */
  commitsBySize: number[];
  /** Work that waits for the next commit. */
  queuedWrites: number;
  /** How long all work so far has waited for its commit to begin. */
  queuedMs: number;
  /** How often each alarm was raised. */
  alarms: Map<string, number>;
}

/** A measure of the present, which a feature reports. */
export interface Gauge {
  name: string;
  help: string;
  labels?: Record<string, string>;
  value: number;
}

export const createMeters = (): Meters => ({
  requests: new Map(),
  commitsBySize: [],
  queuedWrites: 0,
  queuedMs: 0,
  alarms: new Map(),
});

export function countRequest({ requests }: Meters, operation: string, code: string, durationMs: number): void {
  const byCode = requests.get(operation) ?? new Map();
  const tally = byCode.get(code);
  if (tally) {
    tally.count++;
    tally.totalMs += durationMs;
  } else requests.set(operation, byCode.set(code, { count: 1, totalMs: durationMs }));
}
