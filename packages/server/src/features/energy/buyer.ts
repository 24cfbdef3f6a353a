// Takes pending orders to their end, one call to a provider at a time. A call is counted in the database before it is
// made, so after a crash or a lost reply the next call is a look-up, at the same provider.

import type { EnergyProvider, Standing } from '@tillgate/rails/energy';
import { QueryFailed } from '../../platform/db/database.ts';
import { isNotSetAside, processEach } from '../../platform/db/set-aside.ts';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import { lockOrder, type OrderRow, readOrder, TRX } from './rows.ts';
import { fail, fill, passOn } from './states.ts';

const WORKER = 'buy energy';
const CALL_TIMEOUT_MS = 10_000;
const LEASE_MS = CALL_TIMEOUT_MS + 5000;
/** A request that has not reached the provider's history by now never will. */
const ABSENT_FOR_GOOD_MS = 120_000;
const POLL_MS = 200;
const MAX_PAUSE_MS = 60_000;
const AT_ONCE = 8;
const UNIQUE_VIOLATION = '23505';

const CLAIM = `
  UPDATE energy_orders SET calls = calls + 1, sent_at = coalesce(sent_at, $5), unsure_terms = $4,
    next_call_at = now() + interval '${LEASE_MS} ms'
  WHERE id = $1 AND status = 'pending' AND routes->0->>'provider' = $2 AND calls = $3 AND next_call_at <= now() RETURNING *`;
const SCHEDULE = "UPDATE energy_orders SET next_call_at = clock_timestamp() + $2 * interval '1 ms' WHERE id = $1";

/** Runs `work` unless the order has moved on since `seen` was read. */
function ifUnchanged(deps: Deps, seen: OrderRow, work: (tx: Transaction, row: OrderRow) => unknown): Promise<void> {
  return deps.write({ merchants: [seen.merchant_id] }, async (tx) => {
    const row = await lockOrder(tx, seen.id);
    if (row.status === 'pending' && row.calls === seen.calls && row.routes.length === seen.routes.length)
      await work(tx, row);
  });
}

/** Undefined if it is not yet time, another instance has the order, or an equal order must be placed first. */
async function claim({ database }: Deps, row: OrderRow, provider: EnergyProvider): Promise<OrderRow | undefined> {
  const isKnown = provider.keepsOurId || row.reference !== null;
  const terms = isKnown
    ? null
    : `${provider.name} ${row.target_address} ${row.routes[0].amount} ${row.duration_seconds}`;
  try {
    return (await database.query<OrderRow>(CLAIM, [row.id, provider.name, row.calls, terms, new Date()]))[0];
  } catch (error) {
    if (!(error instanceof QueryFailed && error.code === UNIQUE_VIOLATION)) throw error;
    await database.query(`${SCHEDULE} AND calls = 0`, [row.id, POLL_MS]);
    return undefined;
  }
}

/** Undefined if the outcome is unknown. */
async function call({ database, log }: Deps, row: OrderRow, provider: EnergyProvider): Promise<Standing | undefined> {
  const purchase = {
    ...row.routes[0],
    id: row.id,
    receiver: row.target_address,
    durationSeconds: row.duration_seconds,
  };
  const isTaken = async (reference: string): Promise<boolean> =>
    (await database.query('SELECT 1 FROM energy_orders WHERE reference = $1', [reference])).length > 0;
  const signal = AbortSignal.timeout(CALL_TIMEOUT_MS);
  const about = { order: row.id, provider: provider.name };
  try {
    const standing = await (row.calls === 1
      ? provider.buy(purchase, signal)
      : provider.lookUp(purchase, { reference: row.reference, sentAt: row.sent_at as Date, isTaken }, signal));
    if (standing.state === 'refused')
      log.warn({ ...about, reason: standing.reason }, 'an energy provider refused an order');
    return standing;
  } catch (error) {
    log.warn({ ...about, reason: String(error) }, 'the outcome of an energy order is unknown, and will be looked up');
    return undefined;
  }
}

async function record(deps: Deps, tx: Transaction, row: OrderRow, standing: Standing | undefined): Promise<unknown> {
  if (standing?.state === 'filled') return fill(deps, tx, row, standing);
  if (standing?.state === 'absent' && Date.now() - Number(row.sent_at) > ABSENT_FOR_GOOD_MS)
    return fail(deps, tx, row, { code: 'not_placed', message: 'The order never reached its provider' });
  if (standing?.state === 'placed')
    tx.update('energy_orders', row.id, { reference: standing.reference, unsure_terms: null });
  const isRefused = standing?.state === 'refused';
  if (isRefused) await passOn(deps, tx, row);
  return tx.query(SCHEDULE, [row.id, isRefused ? 0 : Math.min(POLL_MS * 1.5 ** (row.calls - 1), MAX_PAUSE_MS)]);
}

/** The daily cap counted the order when it was taken, so it adds no amount here. */
async function isStopped(deps: Deps, { merchant_id }: OrderRow): Promise<boolean> {
  const { database, now } = deps;
  if (merchant_id === HOUSE) return false;
  const gate = await deps.gate.read({ query: database.query, now: now() }, [merchant_id]);
  return gate.stop({ outflow: 'energy_order', merchantId: merchant_id, asset: TRX.id, amount: 0n }) !== undefined;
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
    await deps.database.query(SCHEDULE, [seen.id, MAX_PAUSE_MS]);
    return false;
  }
  if (seen.calls === 0 && (await isStopped(deps, seen))) {
    const failure = { code: 'refused', message: 'The order was stopped before it reached a provider' } as const;
    await ifUnchanged(deps, seen, (tx, row) => fail(deps, tx, row, failure));
    return true;
  }
  const claimed = await claim(deps, seen, provider);
  if (!claimed) return false;
  const standing = await call(deps, claimed, provider);
  await ifUnchanged(deps, claimed, (tx, row) => record(deps, tx, row, standing));
  return true;
}

/** Works on an order until it ends or the time is up, and returns it as it stands. A call in hand goes on by itself. */
export async function pursue(deps: Deps, id: string, timeoutMs: number): Promise<OrderRow> {
  const { database, signals } = deps;
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    const row = (await readOrder(database.query, id)) as OrderRow;
    const leftMs = deadline - performance.now();
    if (row.status !== 'pending' || leftMs <= 0 || signals.isStopping) return row;
    const hasMoved = await Promise.race([step(deps, row), signals.wait('never', leftMs).then(() => true)]);
    if (!hasMoved) await signals.wait('never', POLL_MS);
  }
}

async function buyOnce(deps: Deps): Promise<boolean> {
  const due = await deps.database.query<OrderRow>(
    `SELECT * FROM energy_orders WHERE status = 'pending' AND next_call_at <= now() AND ${isNotSetAside(WORKER, 'id')}
     ORDER BY next_call_at LIMIT ${AT_ONCE}`,
  );
  let hasMoved = false;
  await processEach(deps, WORKER, due, async (row) => {
    if (await step(deps, row)) hasMoved = true;
  });
  return hasMoved;
}

export function buyer(deps: Deps): Worker {
  return { name: WORKER, intervalMs: 1000, runOnce: () => buyOnce(deps) };
}
