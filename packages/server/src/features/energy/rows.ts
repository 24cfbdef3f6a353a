import type { Schemas } from '@tillgate/contract';
import type { Quote } from '@tillgate/rails/energy';
import type { Query } from '../../platform/db/database.ts';
import { type Asset, assetId, formatUnits, HOUSE, type Transaction } from '../../platform/ledger/index.ts';

/** Not taken from the gateway's assets: one without the TRON network still quotes prices, and has no TRX to spend. */
export const TRX: Asset = { id: assetId('TRX', 'TRON'), currency: 'TRX', network: 'TRON', decimals: 6 };

/** One provider's quote. */
export interface Route extends Quote {
  provider: string;
  amount: number;
}

export type Routes = [Route, ...Route[]];

export interface OrderRow {
  id: string;
  merchant_id: string;
  sequence: number;
  need_id: string | null;
  status: Schemas['EnergyOrderStatus'];
  target_address: string;
  duration_seconds: number;
  max_price_sun: number | null;
  routes: Routes;
  cost: bigint;
  delivered: number;
  tx_hash: string | null;
  failure: Schemas['EnergyOrderFailure'];
  calls: number;
  send_by: Date;
  sent_at: Date | null;
  reference: string | null;
  created_at: Date;
}

export const readOrder = async (query: Query, id: string): Promise<OrderRow | undefined> =>
  (await query<OrderRow>('SELECT * FROM energy_orders WHERE id = $1', [id]))[0];

/** A claim does not take the merchant's lock, so the row's own keeps it out. */
export const lockOrder = async (tx: Transaction, id: string): Promise<OrderRow> =>
  (await tx.query<OrderRow>('SELECT * FROM energy_orders WHERE id = $1 FOR UPDATE', [id]))[0] as OrderRow;

/** Rounded up, so that a limit which this price meets is never passed. */
export function priceOf({ costSun, amount }: Pick<Route, 'costSun' | 'amount'>): number {
  return Number((BigInt(costSun) * 1000n + BigInt(amount - 1)) / BigInt(amount)) / 1000;
}

export const presentPrice = (route: Route, duration_seconds: number): Schemas['EnergyPrice'] => ({
  provider: route.provider,
  amount: route.amount,
  duration_seconds,
  price_sun: priceOf(route),
  cost: formatUnits(BigInt(route.costSun), TRX.decimals),
});

export function presentOrder(row: OrderRow): Schemas['EnergyOrder'] {
  const [route] = row.routes;
  return {
    id: row.id,
    status: row.status,
    provider: route.provider,
    amount: route.amount,
    amount_delivered: row.delivered,
    target_address: row.target_address,
    duration_seconds: row.duration_seconds,
    max_price_sun: row.max_price_sun,
    price_sun: priceOf(row.delivered > 0 ? { costSun: Number(row.cost), amount: row.delivered } : route),
    cost: formatUnits(row.cost, TRX.decimals),
    tx_hash: row.tx_hash,
    failure: row.failure,
    created_at: row.created_at.toISOString(),
  };
}

export function presentToOperator(row: OrderRow): Schemas['OperatorEnergyOrder'] {
  const { max_price_sun: _limit, price_sun: _price, tx_hash: _hash, failure: _failure, ...order } = presentOrder(row);
  return {
    ...order,
    merchant_id: row.merchant_id === HOUSE ? null : row.merchant_id,
    provider_reference: row.reference,
  };
}
