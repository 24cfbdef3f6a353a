// A minute's allowance lives in the database, and instances draw on it in small advances. So no number of instances or
// restarts can exceed it; an advance that goes unspent can leave it short by half a percent.
import { batcher } from '../../platform/db/batcher.ts';
import type { Database } from '../../platform/db/database.ts';
import { AUTH_QUERY_TIMEOUT_MS } from '../../platform/db/settings.ts';

export interface Allowance {
  isAllowed: boolean;
  remaining: number;
  endsAtMs: number;
}

interface Window {
  /** Drawn from the database and not yet spent. */
  advance: number;
  undrawn: number;
  endsAtMs: number;
}

interface Demand {
  bucket: string;
  limit: number;
}

const MAX_WINDOWS = 50_000;

// A bucket's minute starts with its first request.
const DRAW = `
  INSERT INTO rate_windows AS w SELECT bucket, wanted, now() + interval '1 minute' FROM unnest($1::text[], $2::bigint[]) d (bucket, wanted) ORDER BY 1
  ON CONFLICT (bucket) DO UPDATE SET
    used = excluded.used + CASE WHEN w.ends_at > now() THEN w.used ELSE 0 END,
    ends_at = CASE WHEN w.ends_at > now() THEN w.ends_at ELSE excluded.ends_at END
  RETURNING bucket, used, ceil(extract(epoch FROM ends_at - now()) * 1000)::integer AS left_ms`;

export function rateLimiter(database: Database): (bucket: string, limit: number) => Allowance | Promise<Allowance> {
  const windows = new Map<string, Window>();

  function spend(window: Window): Allowance {
    const isAllowed = window.advance > 0;
    if (isAllowed) window.advance--;
    return { isAllowed, remaining: window.advance + window.undrawn, endsAtMs: window.endsAtMs };
  }

  function current(bucket: string): Window | undefined {
    const window = windows.get(bucket);
    return window && window.endsAtMs > Date.now() ? window : undefined;
  }

  function spendLocally(bucket: string): Allowance | undefined {
    const window = current(bucket);
    return window && (window.advance > 0 || window.undrawn === 0) ? spend(window) : undefined;
  }

  const draw = batcher(async (demands: Demand[]) => {
    const answers = demands.map(({ bucket }) => spendLocally(bucket));
    const wanted = new Map<string, { count: number; limit: number }>();
    for (const { bucket, limit } of demands.filter((_, index) => !answers[index])) {
      wanted.set(bucket, { limit, count: (wanted.get(bucket)?.count ?? Math.floor(limit / 200)) + 1 });
    }
    if (windows.size > MAX_WINDOWS) windows.clear();
    const values = [[...wanted.keys()], [...wanted.values()].map(({ count }) => count)];
    const rows = wanted.size
      ? await database.query<{ bucket: string; used: number; left_ms: number }>(DRAW, values, AUTH_QUERY_TIMEOUT_MS)
      : [];
    for (const { bucket, used, left_ms } of rows) {
      const { count = 0, limit = 0 } = wanted.get(bucket) ?? {};
      windows.set(bucket, {
        advance: Math.max(0, count - Math.max(0, used - limit)),
        undrawn: Math.max(0, limit - used),
        endsAtMs: Date.now() + left_ms,
      });
    }
    return demands.map(({ bucket }, index) => answers[index] ?? spend(windows.get(bucket) as Window));
  });

  return (bucket, limit) => spendLocally(bucket) ?? draw({ bucket, limit });
}
