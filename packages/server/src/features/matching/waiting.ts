// Requests that wait for an offer. They wait in memory, and one poll serves them all, however many they are.

import { batcher } from '../../platform/db/batcher.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Platform } from '../../platform/index.ts';
import type { Demand } from './offer-index.ts';
import * as store from './store.ts';

const MARKET_CHANGED = 'market changed';
const POLL_MS = 100;

/** One request's place in the list, kept between its waits. */
export interface Waiter {
  demand: Demand;
  /** The market's version when it was last judged for this request. */
  seenVersion?: number;
}

type Waiters = Map<Waiter, () => void>;

export interface WaitingList {
  /**
   * Tells every instance that a market has more to match. It follows the commit, so that no write holds a row that all
   * merchants share. A lost announcement only makes a request wait out its window, at whose end it searches anyway.
   */
  announce(market: string): void;
  /** Resolves when another search is worth making, after `timeoutMs`, or when the gateway stops. */
  waitForOffer(waiter: Waiter, timeoutMs: number): Promise<void>;
}

/** Wakes the requests whose market has changed and has an offer that is cheap enough and about big enough. */
async function wakeMatchable(query: Query, waiters: Waiters): Promise<void> {
  const present = [...waiters];
  const markets = [...new Set(present.map(([{ demand }]) => demand.market))];
  const rows = await store.readMarketVersions(query, { markets });
  const versions = new Map(rows.map(({ market, version }) => [market, version]));
  const behind = present.filter(([{ demand, seenVersion }]) => versions.get(demand.market) !== seenVersion);
  if (behind.length === 0) return;

  const heads = await store.readLowestRates(query, {
    buckets: [...new Set(behind.flatMap(([{ demand }]) => demand.buckets))],
  });
  const rates = new Map(heads.map(({ bucket, rate }) => [bucket, rate]));
  for (const [waiter, wake] of behind) {
    const { market, buckets, maxRate } = waiter.demand;
    waiter.seenVersion = versions.get(market);
    if (buckets.some((bucket) => (rates.get(bucket) ?? Number.POSITIVE_INFINITY) <= maxRate)) wake();
  }
}

export function createWaitingList({
  database,
  signals,
  log,
}: Pick<Platform, 'database' | 'log' | 'signals'>): WaitingList {
  const waiters: Waiters = new Map();
  const raiseVersion = batcher((markets: string[]) =>
    store.raiseMarketVersions(database.query, { markets }).then(() => markets),
  );
  let isPolling = false;

  async function poll(): Promise<void> {
    isPolling = true;
    while (waiters.size > 0) {
      await signals.wait(MARKET_CHANGED, POLL_MS);
      if (signals.isStopping) for (const wake of waiters.values()) wake();
      else
        await wakeMatchable(database.query, waiters).catch((err) => log.debug({ err }, 'the poll for offers failed'));
    }
    isPolling = false;
  }

  return {
    announce(market) {
      raiseVersion(market).then(
        () => signals.emit(MARKET_CHANGED),
        (err) => log.warn({ err, market }, 'waiting payments were not told of an offer'),
      );
    },
    waitForOffer: (waiter, timeoutMs) =>
      new Promise((resolve) => {
        const wake = (): void => {
          clearTimeout(timer);
          if (waiters.get(waiter) === wake) waiters.delete(waiter);
          resolve();
        };
        const timer = setTimeout(wake, timeoutMs);
        waiters.set(waiter, wake);
        if (!isPolling) void poll();
      }),
  };
}
