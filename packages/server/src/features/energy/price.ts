import { type Asset, assetId } from '../../platform/ledger/index.ts';
import type { Route } from './store.ts';

/** Not taken from the gateway's assets: one without the TRON network still quotes prices, and has no TRX to spend. */
export const TRX: Asset = { id: assetId('TRX', 'TRON'), currency: 'TRX', network: 'TRON', decimals: 6 };

/** Rounded up, so that a limit which this price meets is never passed. */
export function priceOf({ costSun, amount }: Pick<Route, 'costSun' | 'amount'>): number {
  return Number((BigInt(costSun) * 1000n + BigInt(amount - 1)) / BigInt(amount)) / 1000;
}
