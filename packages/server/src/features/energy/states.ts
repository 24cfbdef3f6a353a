// An order's changes of state, and the money that goes with them. A provider is paid from the operator's prepaid
// account with it, so its charge goes from `costs` to `bank` and never touches custody. A merchant pays into `costs`.

import type { Row } from '../../platform/db/tables.ts';
import { HOUSE, LedgerFault, type Transaction } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import { Refusal, type Refuse, refuse as refuseAny } from '../../platform/runtime/refusal.ts';
import type { GateError } from '../wallet/index.ts';
import type { Deps } from './deps.ts';
import { presentOrder } from './present.ts';
import { TRX } from './price.ts';
import type { OrderRow } from './store.ts';

export type NewOrder = Pick<
  OrderRow,
  'merchant_id' | 'need_id' | 'target_address' | 'duration_seconds' | 'max_price_sun' | 'routes' | 'send_by'
>;

const ALLOWED: Record<OrderRow['status'], OrderRow['status'][]> = {
  pending: ['filled', 'failed'],
  filled: [],
  failed: [],
};

const entryOf = ({ merchant_id, id }: OrderRow): { merchantId: string; asset: string; sourceId: string } => ({
  merchantId: merchant_id,
  asset: TRX.id,
  sourceId: id,
});

export function insertOrder(tx: Transaction, order: NewOrder): OrderRow {
  const row: OrderRow = {
    ...order,
    id: newId('ord'),
    sequence: tx.nextSequence(order.merchant_id),
    status: 'pending',
    cost: BigInt(order.routes[0].costSun),
    delivered: 0,
    tx_hash: null,
    failure: null,
    calls: 0,
    sent_at: null,
    reference: null,
    created_at: tx.now,
  };
  tx.insert('energy_orders', row);
  return row;
}

export async function hold(
  deps: Deps,
  tx: Transaction,
  { row, merchant, amount }: { row: OrderRow; merchant: Row<'merchants'>; amount: bigint },
  refuse: Refuse<GateError<'energy_order'>>,
): Promise<void> {
  await deps.gate.admit(tx, { outflow: 'energy_order', merchant, asset: TRX, amount }, refuse);
  // An order goes to its provider within minutes or not at all, so it counts as sent at once.
  deps.gate.countOutflow(tx, { merchantId: merchant.id, asset: TRX.id, sent: amount, at: tx.now });
  tx.transfer({ ...entryOf(row), type: 'energy_order', from: 'available', to: 'held', amount });
}

function end(
  deps: Deps,
  tx: Transaction,
  before: OrderRow,
  change: Partial<OrderRow> & { status: 'filled' | 'failed'; cost: bigint },
): OrderRow {
  if (!ALLOWED[before.status].includes(change.status))
    throw new LedgerFault(`${before.id} cannot go from ${before.status} to ${change.status}`);
  tx.update('energy_orders', before.id, { ...change, unsure_terms: null });
  const row = { ...before, ...change };
  if (row.merchant_id === HOUSE) return row;
  const unspent = before.cost - row.cost;
  const held = { ...entryOf(row), from: 'held', txHash: row.tx_hash } as const;
  tx.transfer({ ...held, type: 'energy_order', to: 'costs', amount: row.cost });
  tx.transfer({ ...held, type: 'energy_order_release', to: 'available', amount: unspent });
  deps.gate.countOutflow(tx, {
    merchantId: row.merchant_id,
    asset: TRX.id,
    accepted: -unspent,
    sent: -unspent,
    at: row.created_at,
  });
  tx.emit(row.merchant_id, `order.${change.status}`, presentOrder(row));
  return row;
}

export interface Delivery {
  delivered: number;
  /** What the provider took. If it has not said, it is taken to have kept to its quote. */
  costSun?: number;
  reference: string | null;
  txHash: string | null;
}

/** A merchant pays for what was delivered, at no more than the quoted price. What a provider takes beyond that is the operator's loss. */
export function fill(deps: Deps, tx: Transaction, row: OrderRow, filled: Delivery): OrderRow {
  const [{ amount, costSun }] = row.routes;
  const { reference, txHash } = filled;
  const delivered = Math.min(filled.delivered, amount);
  const quoted = (BigInt(costSun) * BigInt(delivered)) / BigInt(amount);
  const paid = BigInt(filled.costSun ?? quoted);
  tx.transfer({ ...entryOf(row), type: 'energy_rental', from: 'costs', to: 'bank', amount: paid, txHash });
  const cost = row.merchant_id === HOUSE || paid < quoted ? paid : quoted;
  return end(deps, tx, row, { status: 'filled', cost, delivered, reference, tx_hash: txHash });
}

export function fail(deps: Deps, tx: Transaction, row: OrderRow, failure: NonNullable<OrderRow['failure']>): OrderRow {
  return end(deps, tx, row, { status: 'failed', cost: 0n, failure });
}

/** After a definite refusal the next cheapest gets the order, if the merchant's balance and cap cover the difference. */
export async function tryNextProvider(deps: Deps, tx: Transaction, row: OrderRow): Promise<void> {
  const [, next, ...others] = row.routes;
  if (!next) return void fail(deps, tx, row, { code: 'refused', message: 'No provider took the order' });
  const cost = BigInt(next.costSun);
  if (row.merchant_id !== HOUSE) {
    const merchant = await deps.merchants.read(tx.query, row.merchant_id, refuseAny);
    try {
      // As of the order's own time, so that all of its hold leaves the daily cap together.
      await hold(deps, { ...tx, now: row.created_at }, { row, merchant, amount: cost - row.cost }, refuseAny);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const message =
        'The cheapest provider refused, and a pause, the balance or the daily cap does not allow the next';
      return void fail(deps, tx, row, { code: 'refused', message });
    }
  }
  tx.update('energy_orders', row.id, {
    routes: [next, ...others],
    cost,
    calls: 0,
    sent_at: null,
    reference: null,
    unsure_terms: null,
  });
}
