// Takes pending orders to their end, one call to a provider at a time. A call is counted in the database before it is
// made, so after a crash or a lost reply the next call is a look-up, at the same provider.

import type { EnergyProvider, OrderState } from '@tillgate/rails/energy';
import { type Query, QueryFailed } from '../../platform/db/database.ts';
import { processEach } from '../../platform/db/set-aside.ts';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import { TRX } from './price.ts';
import { fail, fill, tryNextProvider } from './states.ts';
import type { OrderRow } from './store.ts';
import * as store from './store.ts';

const WORKER = 'buy energy';
const CALL_TIMEOUT_MS = 10_000;
const LEASE_MS = CALL_TIMEOUT_MS + 5000;
/** A request that has not reached the provider's history by now never will. */
const ABSENT_FOR_GOOD_MS = 120_000;
const POLL_MS = 200;
const MAX_PAUSE_MS = 60_000;
const AT_ONCE = 8;
const UNIQUE_VIOLATION = '23505';

/** Runs `work` unless the order has changed since `seen` was read. */
function ifUnchanged(deps: Deps, seen: OrderRow, work: (tx: Transaction, row: OrderRow) => unknown): Promise<void> {
  return deps.write({ merchants: [seen.merchant_id] }, async (tx) => {
    const row = await store.lockOrder(tx.query, { id: seen.id });
    if (row.status === 'pending' && row.calls === seen.calls && row.routes.length === seen.routes.length)
      await work(tx, row);
  });
}

/** Undefined if it is not yet time, another instance has the order, or an equal order must be placed first. */
async function claim(query: Query, row: OrderRow, provider: EnergyProvider): Promise<OrderRow | undefined> {
  const isKnown = provider.keepsOurId || row.reference !== null;
  const terms = isKnown
    ? null
    : `${provider.name} ${row.target_address} ${row.routes[0].amount} ${row.duration_seconds}`;
  try {
    const { id, calls } = row;
    return await store.claimCall(query, {
      id,
      calls,
      terms,
      provider: provider.name,
      now: new Date(),
      leaseMs: LEASE_MS,
    });
  } catch (error) {
    if (!(error instanceof QueryFailed && error.code === UNIQUE_VIOLATION)) throw error;
    await store.scheduleFirstCall(query, { id: row.id, inMs: POLL_MS });
    return undefined;
  }
}

/** Undefined if the outcome is unknown. */
async function call({ database, log }: Deps, row: OrderRow, provider: EnergyProvider): Promise<OrderState | undefined> {
  const purchase = {
    ...row.routes[0],
    id: row.id,
    receiver: row.target_address,
    durationSeconds: row.duration_seconds,
  };
  const isTaken = async (reference: string): Promise<boolean> =>
    (await store.findByReference(database.query, { reference })) !== undefined;
  const signal = AbortSignal.timeout(CALL_TIMEOUT_MS);
  const about = { order: row.id, provider: provider.name };
  try {
    const outcome = await (row.calls === 1
      ? provider.buy(purchase, signal)
      : provider.lookUp(purchase, { reference: row.reference, sentAt: required(row.sent_at), isTaken }, signal));
    if (outcome.state === 'refused')
      log.warn({ ...about, reason: outcome.reason }, 'an energy provider refused an order');
    return outcome;
  } catch (error) {
    log.warn({ ...about, reason: String(error) }, 'the outcome of an energy order is unknown, and will be looked up');
    return undefined;
  }
}

async function record(deps: Deps, tx: Transaction, row: OrderRow, outcome: OrderState | undefined): Promise<unknown> {
  if (outcome?.state === 'filled') return fill(deps, tx, row, outcome);
  if (outcome?.state === 'absent' && Date.now() - Number(row.sent_at) > ABSENT_FOR_GOOD_MS)
    return fail(deps, tx, row, { code: 'not_placed', message: 'The order never reached its provider' });
  if (outcome?.state === 'placed')
    tx.update('energy_orders', row.id, { reference: outcome.reference, unsure_terms: null });
  const isRefused = outcome?.state === 'refused';
  if (isRefused) await tryNextProvider(deps, tx, row);
  const inMs = isRefused ? 0 : Math.min(POLL_MS * 1.5 ** (row.calls - 1), MAX_PAUSE_MS);
  return store.scheduleCall(tx.query, { id: row.id, inMs });
}

/** The daily cap counted the order when it was taken, so it adds no amount here. */
async function isStopped({ database, gate, now }: Deps, { merchant_id }: OrderRow): Promise<boolean> {
  if (merchant_id === HOUSE) return false;
  const controls = await gate.read({ query: database.query, now: now() }, [merchant_id]);
  return controls.stop({ outflow: 'energy_order', merchantId: merchant_id, asset: TRX.id, amount: 0n }) !== undefined;
}

/** Makes the order's next call, if it is due, and says whether anything was done. */
async function step(deps: Deps, seen: OrderRow): Promise<boolean> {
  const provider = deps.providers.find(({ name }) => name === seen.routes[0].provider);
  if (seen.calls === 0 && (!provider || Date.now() > Number(seen.send_by))) {
    const failure = { code: 'refused', message: 'No provider took the order in time' } as const;
    await ifUnchanged(deps, seen, (tx, row) => fail(deps, tx, row, failure));
    return true;
  }
  if (!provider) {
    deps.log.error(
      { order: seen.id, provider: seen.routes[0].provider },
      'a pending order needs a provider that the config lacks',
    );
    await store.scheduleCall(deps.database.query, { id: seen.id, inMs: MAX_PAUSE_MS });
    return false;
  }
  if (seen.calls === 0 && (await isStopped(deps, seen))) {
    const failure = { code: 'refused', message: 'The order was stopped before it reached a provider' } as const;
    await ifUnchanged(deps, seen, (tx, row) => fail(deps, tx, row, failure));
    return true;
  }
  const claimed = await claim(deps.database.query, seen, provider);
  if (!claimed) return false;
  const outcome = await call(deps, claimed, provider);
  await ifUnchanged(deps, claimed, (tx, row) => record(deps, tx, row, outcome));
  return true;
}

/** Works on an order until it ends or the time is up, and returns its row. A call that is in flight goes on by itself. */
export async function advanceUntilEnded(deps: Deps, id: string, timeoutMs: number): Promise<OrderRow> {
  const { database, signals } = deps;
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    const row = required(await store.findOrder(database.query, { id }));
    const leftMs = deadline - performance.now();
    if (row.status !== 'pending' || leftMs <= 0 || signals.isStopping) return row;
    const hasAdvanced = await Promise.race([step(deps, row), signals.wait('never', leftMs).then(() => true)]);
    if (!hasAdvanced) await signals.wait('never', POLL_MS);
  }
}

async function buyOnce(deps: Deps): Promise<boolean> {
  const due = await store.readDue(deps.database.query, { worker: WORKER, limit: AT_ONCE });
  let hasAdvanced = false;
  await processEach(deps, WORKER, due, async (row) => {
    if (await step(deps, row)) hasAdvanced = true;
  });
  return hasAdvanced;
}

export function buyer(deps: Deps): Worker {
  return { name: WORKER, intervalMs: 1000, runOnce: () => buyOnce(deps) };
}
