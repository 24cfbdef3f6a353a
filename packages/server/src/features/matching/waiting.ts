// Requests that wait for an offer. They wait in memory, and one poll serves them all, however many they are.

import { batcher } from '../../platform/db/batcher.ts';
import type { Platform } from '../../platform/index.ts';
import { type Demand, lowestRates } from './offer-index.ts';

const NEWS = 'offer news';
const POLL_MS = 100;

const RAISE_VERSIONS = `
  INSERT INTO offer_markets AS m SELECT DISTINCT market, 1 FROM unnest($1::text[]) market ORDER BY market
  ON CONFLICT (market) DO UPDATE SET version = m.version + 1`;

/** One request's place in the list, kept between its waits. */
export interface Waiter {
  demand: Demand;
  /** The market's version when it was last judged for this request. */
  seenVersion?: number;
}

type Deps = Pick<Platform, 'database' | 'log' | 'signals'>;
type Waiters = Map<Waiter, () => void>;

export interface WaitingList {
  /**
   * Tells every instance that a market has more to match. It follows the commit, so that no write holds a row that all
   * merchants share. News that is lost only makes a request wait out its window, at whose end it searches anyway.
   */
  announce(market: string): void;
  /** Resolves when another search is worth making, after `timeoutMs`, or when the gateway stops. */
  waitForOffer(waiter: Waiter, timeoutMs: number): Promise<void>;
}

/** Wakes the requests whose market has changed and has an offer that is cheap enough and about big enough. */
async function wakeHopeful({ database: { query } }: Deps, waiters: Waiters): Promise<void> {
  const present = [...waiters];
  const rows = await query<{ market: string; version: number }>('SELECT * FROM offer_markets WHERE market = ANY($1)', [
    [...new Set(present.map(([{ demand }]) => demand.market))],
  ]);
  const versions = new Map(rows.map(({ market, version }) => [market, version]));
  const behind = present.filter(([{ demand, seenVersion }]) => versions.get(demand.market) !== seenVersion);
  if (behind.length === 0) return;

  const rates = await lowestRates(query, [...new Set(behind.flatMap(([{ demand }]) => demand.shelves))]);
  for (const [waiter, wake] of behind) {
    const { market, shelves, maxRate } = waiter.demand;
    waiter.seenVersion = versions.get(market);
    if (shelves.some((shelf) => (rates.get(shelf) ?? Number.POSITIVE_INFINITY) <= maxRate)) wake();
  }
}

export function createWaitingList(deps: Deps): WaitingList {
  const { database, signals, log } = deps;
  const waiters: Waiters = new Map();
  const raiseVersion = batcher((markets: string[]) => database.query(RAISE_VERSIONS, [markets]).then(() => markets));
  let isPolling = false;

  async function poll(): Promise<void> {
    isPolling = true;
    while (waiters.size > 0) {
      await signals.wait(NEWS, POLL_MS);
      if (signals.isStopping) for (const wake of waiters.values()) wake();
      else await wakeHopeful(deps, waiters).catch((err) => log.debug({ err }, 'the poll for offers failed'));
    }
    isPolling = false;
  }

  return {
    announce(market) {
      raiseVersion(market).then(
        () => signals.emit(NEWS),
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
