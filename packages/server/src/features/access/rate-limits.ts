// A minute's allowance is counted in the database, and each instance reserves a few requests of it at a time. So no number
// of instances or restarts can exceed it. Reserved requests that go unused can leave it short by half a percent.
import { batcher } from '../../platform/db/batcher.ts';
import type { Database } from '../../platform/db/database.ts';
import { AUTH_QUERY_TIMEOUT_MS } from '../../platform/db/settings.ts';
import { required } from '../../platform/runtime/required.ts';
import * as store from './store.ts';

export interface Allowance {
  isAllowed: boolean;
  remaining: number;
  endsAtMs: number;
}

interface Window {
  /** Reserved in the database and not yet spent. */
  reserved: number;
  unreserved: number;
  endsAtMs: number;
}

interface Demand {
  bucket: string;
  limit: number;
}

const MAX_WINDOWS = 50_000;

export function rateLimiter(database: Database): (bucket: string, limit: number) => Allowance | Promise<Allowance> {
  const windows = new Map<string, Window>();

  function spend(window: Window): Allowance {
    const isAllowed = window.reserved > 0;
    if (isAllowed) window.reserved--;
    return { isAllowed, remaining: window.reserved + window.unreserved, endsAtMs: window.endsAtMs };
  }

  function current(bucket: string): Window | undefined {
    const window = windows.get(bucket);
    return window && window.endsAtMs > Date.now() ? window : undefined;
  }

  function spendLocally(bucket: string): Allowance | undefined {
    const window = current(bucket);
    return window && (window.reserved > 0 || window.unreserved === 0) ? spend(window) : undefined;
  }

  const reserve = batcher(async (demands: Demand[]) => {
    const answers = demands.map(({ bucket }) => spendLocally(bucket));
    const wanted = new Map<string, { count: number; limit: number }>();
    for (const { bucket, limit } of demands.filter((_, index) => !answers[index])) {
      wanted.set(bucket, { limit, count: (wanted.get(bucket)?.count ?? Math.floor(limit / 200)) + 1 });
    }
    if (windows.size > MAX_WINDOWS) windows.clear();
    const values = { buckets: [...wanted.keys()], counts: [...wanted.values()].map(({ count }) => count) };
    const rows = wanted.size ? await store.reserveRequests(database.query, values, AUTH_QUERY_TIMEOUT_MS) : [];
    for (const { bucket, used, left_ms } of rows) {
      const { count = 0, limit = 0 } = wanted.get(bucket) ?? {};
      windows.set(bucket, {
        reserved: Math.max(0, count - Math.max(0, used - limit)),
        unreserved: Math.max(0, limit - used),
        endsAtMs: Date.now() + left_ms,
      });
    }
    return demands.map(({ bucket }, index) => answers[index] ?? spend(required(windows.get(bucket))));
  });

  return (bucket, limit) => spendLocally(bucket) ?? reserve({ bucket, limit });
}
