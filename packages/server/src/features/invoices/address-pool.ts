// Deriving an address is the slowest part of making an invoice, so a worker does it ahead of time, and nobody does it
// while a book is locked. The pool is the rows of `addresses` that have no merchant.

import { setImmediate as nextTurn } from 'node:timers/promises';
import type { AddressFamily } from '@tillgate/rails/chain';
import { batcher } from '../../platform/db/batcher.ts';
import type { Platform } from '../../platform/index.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Gauge } from '../../platform/runtime/meters.ts';
import type { Worker } from '../../platform/runtime/workers.ts';

type Deps = Pick<Platform, 'chains' | 'database' | 'signals'>;

const SMALLEST_POOL = 8;
const LARGEST_POOL = 4096;
const REFILL_AT_ONCE = 64;
const DERIVED_IN_A_TURN = 8;

const READY = 'family = $1 AND merchant_id IS NULL AND NOT is_reserved';
const RESERVE = `
  WITH chosen AS MATERIALIZED (SELECT address FROM addresses WHERE ${READY} ORDER BY derivation_index LIMIT $2 FOR UPDATE SKIP LOCKED)
  UPDATE addresses SET is_reserved = true WHERE address = ANY(ARRAY(SELECT address FROM chosen)) RETURNING address`;
const ADD = `
  INSERT INTO addresses (address, derivation_index, family, is_reserved)
  SELECT *, $3::text, $4::boolean FROM unnest($1::text[], $2::integer[])`;
const ASSIGN = `
  UPDATE addresses a SET merchant_id = r.merchant_id FROM json_populate_recordset(null::addresses, $1) r
  WHERE a.address = r.address`;

const refillSignal = (family: AddressFamily): string => `refill ${family} addresses`;
const familiesOf = ({ chains }: Deps): AddressFamily[] => [...new Set(chains.rails.map(({ family }) => family))];

async function derive(deps: Deps, family: AddressFamily, count: number, isReserved: boolean): Promise<string[]> {
  const { query } = deps.database;
  const drawn = await query<{ index: number }>('SELECT nextval($1) AS index FROM generate_series(1, $2)', [
    `${family}_address_index`,
    count,
  ]);
  const indexes = drawn.map(({ index }) => index);
  const addresses: string[] = [];
  for (const index of indexes) {
    if (addresses.push(deps.chains.deriveAddress(family, index)) % DERIVED_IN_A_TURN === 0) await nextTurn();
  }
  await query(ADD, [addresses, indexes, family, isReserved]);
  return addresses;
}

interface Stock {
  /** Reserved by this process for requests that were then refused. If it dies, they are simply never used. */
  spare: string[];
  reserve(request: null): Promise<string>;
}

function stockOf(deps: Deps, family: AddressFamily): Stock {
  return {
    spare: [],
    reserve: batcher(async ({ length: wanted }: null[]) => {
      const ready = await deps.database.query<{ address: string }>(RESERVE, [family, wanted]);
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
async function withAddress<T>({ spare, reserve }: Stock, work: (assign: Assign) => Promise<T>): Promise<T> {
  const address = spare.pop() ?? (await reserve(null));
  let isAssigned = false;
  try {
    return await work((tx, merchant_id) => {
      isAssigned = true;
      tx.feed(ASSIGN, { address, merchant_id });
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
    const [first] = await query<{ address: string; derivation_index: number }>(
      `SELECT * FROM addresses WHERE ${READY} ORDER BY derivation_index LIMIT 1`,
      [family],
    );
    if (first && first.address !== deps.chains.deriveAddress(family, first.derivation_index))
      await query(`DELETE FROM addresses WHERE ${READY}`, [family]);
  }
}

async function countReady({ database }: Deps, family: AddressFamily): Promise<number> {
  const [ready] = await database.query<{ count: number }>(`SELECT count(*) FROM addresses WHERE ${READY}`, [family]);
  return ready?.count ?? 0;
}

/** The pool starts small, and doubles each time that demand has taken more than half of it. */
function refiller(deps: Deps, family: AddressFamily): Worker {
  let size = SMALLEST_POOL;
  let wasFull = false;
  return {
    name: refillSignal(family),
    intervalMs: 2000,
    async runOnce() {
      const count = await countReady(deps, family);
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
  const stocks = new Map(families.map((family) => [family, stockOf(deps, family)]));
  const gaugeOf = async (family: AddressFamily): Promise<Gauge> => ({
    name: 'address_pool_ready',
    help: 'Addresses that are derived and wait for an invoice',
    labels: { family },
    value: await countReady(deps, family),
  });
  return {
    withAddress: (family, work) => withAddress(stocks.get(family) ?? stockOf(deps, family), work),
    dropForeign: () => dropForeignPool(deps),
    gauges: () => Promise.all(families.map(gaugeOf)),
    refillers: families.map((family) => refiller(deps, family)),
  };
}
