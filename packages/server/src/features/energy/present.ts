import type { Schemas } from '@tillgate/contract';
import { formatUnits, HOUSE } from '../../platform/ledger/index.ts';
import { priceOf, TRX } from './price.ts';
import type { OrderRow, Route } from './store.ts';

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
