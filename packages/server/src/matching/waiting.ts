// Requests that wait for an offer. They wait in memory, and one poll serves them all, however many they are.
import { batcher } from '../db/batcher.ts';
import { type Gateway, perGateway } from '../gateway.ts';
import { type Demand, lowestRates } from './shelves.ts';

const NEWS = 'offer news';
const POLL_MS = 100;

const RAISE_VERSIONS = `
  INSERT INTO offer_markets AS m SELECT DISTINCT market, 1 FROM unnest($1::text[]) market ORDER BY market
  ON CONFLICT (market) DO UPDATE SET version = m.version + 1`;

/** One request's place in the room, kept between its waits. */
export interface Waiter {
  demand: Demand;
  /** The market's version when it was last judged for this request. */
  seenVersion?: number;
}

interface Room {
  waiters: Map<Waiter, () => void>;
  isPolling: boolean;
  raiseVersion(market: string): Promise<unknown>;
}

const roomOf = perGateway(
  ({ database }): Room => ({
    waiters: new Map(),
    isPolling: false,
    raiseVersion: batcher((markets: string[]) => database.query(RAISE_VERSIONS, [markets]).then(() => markets)),
  }),
);

/**
 * Tells every instance that a market has more to match. It follows the commit, so that no write holds a row that all
 * merchants share. News that is lost only makes a request wait out its window, at whose end it searches anyway.
 */
export function announce(gateway: Gateway, market: string): void {
  roomOf(gateway)
    .raiseVersion(market)
    .then(
      () => gateway.signals.emit(NEWS),
      (err) => gateway.log.warn({ err, market }, 'waiting payments were not told of an offer'),
    );
}

/** Wakes the requests whose market has changed and has an offer that is cheap enough and about big enough. */
async function wakeHopeful({ database: { query } }: Gateway, { waiters }: Room): Promise<void> {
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

async function poll(gateway: Gateway, room: Room): Promise<void> {
  const { signals, log } = gateway;
  room.isPolling = true;
  while (room.waiters.size > 0) {
    await signals.wait(NEWS, POLL_MS);
    if (signals.isStopping) for (const wake of room.waiters.values()) wake();
    else await wakeHopeful(gateway, room).catch((err) => log.debug({ err }, 'the poll for offers failed'));
  }
  room.isPolling = false;
}

/** Resolves when another search is worth making, after `timeoutMs`, or when the gateway stops. */
export function waitForOffer(gateway: Gateway, waiter: Waiter, timeoutMs: number): Promise<void> {
  const room = roomOf(gateway);
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      if (room.waiters.get(waiter) === wake) room.waiters.delete(waiter);
      resolve();
    };
    const timer = setTimeout(wake, timeoutMs);
    room.waiters.set(waiter, wake);
    if (!room.isPolling) void poll(gateway, room);
  });
}
