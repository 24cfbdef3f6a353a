// Deriving an address is the slowest part of making an invoice, so a worker does it ahead of time, and nobody does it
// while a book is locked. The pool is the rows of `addresses` that have no merchant.

import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { AddressFamily } from '@tillgate/rails/chain';
import { batcher } from '../../platform/db/batcher.ts';
import type { Platform } from '../../platform/index.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Gauge } from '../../platform/runtime/meters.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import * as store from './store.ts';

type Deps = Pick<Platform, 'chains' | 'database' | 'signals'>;

const SMALLEST_POOL = 8;
const LARGEST_POOL = 4096;
const REFILL_AT_ONCE = 64;
const DERIVED_BETWEEN_YIELDS = 8;

const refillSignal = (family: AddressFamily): string => `refill ${family} addresses`;
const familiesOf = ({ chains }: Deps): AddressFamily[] => [...new Set(chains.rails.map(({ family }) => family))];

async function derive(deps: Deps, family: AddressFamily, count: number, isReserved: boolean): Promise<string[]> {
  const { query } = deps.database;
  const drawn = await store.nextIndexes(query, { sequence: `${family}_address_index`, count });
  const indexes = drawn.map(({ index }) => index);
  const addresses: string[] = [];
  for (const index of indexes) {
    if (addresses.push(deps.chains.deriveAddress(family, index)) % DERIVED_BETWEEN_YIELDS === 0)
      await yieldToEventLoop();
  }
  await store.addAddresses(query, { addresses, indexes, family, isReserved });
  return addresses;
}

interface Reservations {
  /** Reserved by this process for requests that were then refused. If it dies, they are simply never used. */
  spare: string[];
  reserve(request: null): Promise<string>;
}

function reservationsOf(deps: Deps, family: AddressFamily): Reservations {
  return {
    spare: [],
    reserve: batcher(async ({ length: wanted }: null[]) => {
      const ready = await store.reserveAddresses(deps.database.query, { family, count: wanted });
      deps.signals.emit(refillSignal(family));
      // A burst, or an instance that runs no workers, waits for new addresses rather than be refused.
      const fresh = ready.length < wanted ? await derive(deps, family, wanted - ready.length, true) : [];
      return [...ready.map(({ address }) => address), ...fresh];
    }),
  };
}

/** Makes the reserved address the merchant's, and returns it. */
type Assign = (tx: Transaction, merchantId: string) => string;

/** Reserves an address while `work` runs. Once assigned it is never offered again, as a lost commit may have happened. */
async function withAddress<T>({ spare, reserve }: Reservations, work: (assign: Assign) => Promise<T>): Promise<T> {
  const address = spare.pop() ?? (await reserve(null));
  let isAssigned = false;
  try {
    return await work((tx, merchant_id) => {
      isAssigned = true;
      store.assignAddress(tx, { address, merchant_id });
      return address;
    });
  } finally {
    if (!isAssigned) spare.push(address);
  }
}

/** A pool left by another wallet would take customers' money to addresses that this one cannot spend from. */
async function dropForeignPool(deps: Deps): Promise<void> {
  const { query } = deps.database;
  for (const family of familiesOf(deps)) {
    const first = await store.findFirstReady(query, { family });
    if (first && first.address !== deps.chains.deriveAddress(family, first.derivation_index))
      await store.deleteReady(query, { family });
  }
}

/** The pool starts small, and doubles each time that demand has taken more than half of it. */
function refiller(deps: Deps, family: AddressFamily): Worker {
  let size = SMALLEST_POOL;
  let wasFull = false;
  return {
    name: refillSignal(family),
    intervalMs: 2000,
    async runOnce() {
      const { count } = await store.countReady(deps.database.query, { family });
      if (wasFull && count >= size / 2) return false;
      if (wasFull) size = Math.min(size * 2, LARGEST_POOL);
      wasFull = count + REFILL_AT_ONCE >= size;
      if (count < size) await derive(deps, family, Math.min(size - count, REFILL_AT_ONCE), false);
      return !wasFull;
    },
  };
}

export interface AddressPool {
  withAddress<T>(family: AddressFamily, work: (assign: Assign) => Promise<T>): Promise<T>;
  dropForeign(): Promise<void>;
  gauges(): Promise<Gauge[]>;
  refillers: Worker[];
}

export function createAddressPool(deps: Deps): AddressPool {
  const families = familiesOf(deps);
  const byFamily = new Map(families.map((family) => [family, reservationsOf(deps, family)]));
  const gaugeOf = async (family: AddressFamily): Promise<Gauge> => ({
    name: 'address_pool_ready',
    help: 'Addresses that are derived and wait for an invoice',
    labels: { family },
    value: (await store.countReady(deps.database.query, { family })).count,
  });
  return {
    withAddress: (family, work) => withAddress(byFamily.get(family) ?? reservationsOf(deps, family), work),
    dropForeign: () => dropForeignPool(deps),
    gauges: () => Promise.all(families.map(gaugeOf)),
    refillers: families.map((family) => refiller(deps, family)),
  };
}
