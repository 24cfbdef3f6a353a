// Deriving an address is the slowest part of making an invoice, so a worker does it ahead of time, and nobody does it
// while a book is locked. The pool is the rows of `addresses` that have no merchant.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { AddressFamily } from '@tillgate/rails/chain';
import { batcher } from '../db/batcher.ts';
import { type Gateway, perGateway } from '../gateway.ts';
import type { Transaction } from '../ledger/index.ts';
import type { Gauge } from '../runtime/meters.ts';
import type { Worker } from '../runtime/workers.ts';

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
const familiesOf = ({ chains }: Gateway): AddressFamily[] => [...new Set(chains.rails.map(({ family }) => family))];

async function derive(gateway: Gateway, family: AddressFamily, count: number, isReserved: boolean): Promise<string[]> {
  const { query } = gateway.database;
  const drawn = await query<{ index: number }>('SELECT nextval($1) AS index FROM generate_series(1, $2)', [
    `${family}_address_index`,
    count,
  ]);
  const indexes = drawn.map(({ index }) => index);
  const addresses: string[] = [];
  for (const index of indexes) {
    if (addresses.push(gateway.chains.deriveAddress(family, index)) % DERIVED_IN_A_TURN === 0) await nextTurn();
  }
  await query(ADD, [addresses, indexes, family, isReserved]);
  return addresses;
}

interface Stock {
  /** Reserved by this process for requests that were then refused. If it dies, they are simply never used. */
  spare: string[];
  reserve(request: null): Promise<string>;
}

function stockOf(gateway: Gateway, family: AddressFamily): Stock {
  return {
    spare: [],
    reserve: batcher(async ({ length: wanted }: null[]) => {
      const ready = await gateway.database.query<{ address: string }>(RESERVE, [family, wanted]);
      gateway.signals.emit(refillSignal(family));
      // A burst, or an instance that runs no workers, waits for new addresses rather than be refused.
      const fresh = ready.length < wanted ? await derive(gateway, family, wanted - ready.length, true) : [];
      return [...ready.map(({ address }) => address), ...fresh];
    }),
  };
}

const stocks = perGateway((gateway) => ({ evm: stockOf(gateway, 'evm'), tron: stockOf(gateway, 'tron') }));

/** Makes the reserved address the merchant's, and returns it. */
type Assign = (tx: Transaction, merchantId: string) => string;

/** Reserves an address while `work` runs. Once assigned it is never offered again, as a lost commit may have happened. */
export async function withAddress<T>(
  gateway: Gateway,
  family: AddressFamily,
  work: (assign: Assign) => Promise<T>,
): Promise<T> {
  const { spare, reserve } = stocks(gateway)[family];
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
export async function dropForeignPool(gateway: Gateway): Promise<void> {
  const { query } = gateway.database;
  for (const family of familiesOf(gateway)) {
    const [first] = await query<{ address: string; derivation_index: number }>(
      `SELECT * FROM addresses WHERE ${READY} ORDER BY derivation_index LIMIT 1`,
      [family],
    );
    if (first && first.address !== gateway.chains.deriveAddress(family, first.derivation_index))
      await query(`DELETE FROM addresses WHERE ${READY}`, [family]);
  }
}

async function countReady({ database }: Gateway, family: AddressFamily): Promise<number> {
  const [ready] = await database.query<{ count: number }>(`SELECT count(*) FROM addresses WHERE ${READY}`, [family]);
  return ready?.count ?? 0;
}

/** The pool starts small, and doubles each time that demand has taken more than half of it. */
function refiller(gateway: Gateway, family: AddressFamily): Worker {
  let size = SMALLEST_POOL;
  let wasFull = false;
  return {
    name: refillSignal(family),
    intervalMs: 2000,
    async runOnce() {
      const count = await countReady(gateway, family);
      if (wasFull && count >= size / 2) return false;
      if (wasFull) size = Math.min(size * 2, LARGEST_POOL);
      wasFull = count + REFILL_AT_ONCE >= size;
      if (count < size) await derive(gateway, family, Math.min(size - count, REFILL_AT_ONCE), false);
      return !wasFull;
    },
  };
}

export const refillers = (gateway: Gateway): Worker[] => familiesOf(gateway).map((family) => refiller(gateway, family));

export const poolGauges = (gateway: Gateway): Promise<Gauge[]> =>
  Promise.all(
    familiesOf(gateway).map(async (family) => ({
      name: 'address_pool_ready',
      help: 'Addresses that are derived and wait for an invoice',
      labels: { family },
      value: await countReady(gateway, family),
    })),
  );
