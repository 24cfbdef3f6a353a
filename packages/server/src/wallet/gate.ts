// The rules that every way of sending money out shares.
import type { CauseDetails } from '@tillgate/contract';
import { prepared } from '../db/database.ts';
import type { Gateway } from '../gateway.ts';
import { type Asset, formatUnits, type Transaction } from '../ledger/index.ts';
import type { MerchantRow } from '../operator/index.ts';
import type { Refuse } from '../runtime/refusal.ts';

export type SpendingError = 'INSUFFICIENT_BALANCE' | 'DAILY_CAP_EXCEEDED';

export interface Spending {
  merchant: MerchantRow;
  asset: Asset;
  /** What counts against the daily cap. */
  amount: bigint;
  /** What leaves `available`: the amount and its fees. */
  total: bigint;
}

const DAY_SECONDS = 86_400;
const secondOf = (time: Date): number => Math.floor(time.getTime() / 1000);

const ADD_OUTFLOWS = prepared(`
  INSERT INTO outflows AS o SELECT merchant_id, asset, second, sum(amount) FROM json_populate_recordset(null::outflows, $1) GROUP BY 1, 2, 3
  ON CONFLICT (merchant_id, asset, second) DO UPDATE SET amount = o.amount + excluded.amount`);

/** The details of INSUFFICIENT_BALANCE. */
export function insufficient(
  { currency, network, decimals }: Asset,
  requested: bigint,
  available: bigint,
): CauseDetails['INSUFFICIENT_BALANCE'] {
  return {
    currency,
    network,
    requested: formatUnits(requested, decimals),
    available: formatUnits(available, decimals),
    requested_units: String(requested),
    available_units: String(available),
  };
}

/** Counts money against the cap as of `time`. To take it back, count its negative at the same time. */
export function countOutflow(tx: Transaction, merchantId: string, asset: string, amount: bigint, time: Date): void {
  tx.feed(ADD_OUTFLOWS, { merchant_id: merchantId, asset, second: secondOf(time), amount });
}

/** A debt in any asset stops all money from leaving. */
export function checkFunds(
  { assets }: Gateway,
  tx: Transaction,
  { merchantId, asset, total }: { merchantId: string; asset: Asset; total: bigint },
  refuse: Refuse<'INSUFFICIENT_BALANCE'>,
): void {
  const { available } = tx.balance(merchantId, asset.id);
  if (available < total) throw refuse('INSUFFICIENT_BALANCE', insufficient(asset, total, available));
  for (const [id, balance] of tx.balances(merchantId)) {
    if (balance.available < 0n)
      throw refuse('INSUFFICIENT_BALANCE', insufficient(assets.get(id), 0n, balance.available));
  }
}

/** Refuses spending that the balance or the cap does not allow, and otherwise counts it. The caller makes the transfer. */
export async function checkSpending(
  gateway: Gateway,
  tx: Transaction,
  { merchant, asset, amount, total }: Spending,
  refuse: Refuse<SpendingError>,
): Promise<void> {
  checkFunds(gateway, tx, { merchantId: merchant.id, asset, total }, refuse);
  const { assets } = gateway;
  const cap = merchant.daily_caps[asset.id];
  if (cap !== undefined) {
    const [spent] = await tx.query<{ amount: bigint | null }>(
      'SELECT sum(amount) AS amount FROM outflows WHERE merchant_id = $1 AND asset = $2 AND second >= $3',
      [merchant.id, asset.id, secondOf(tx.now) - DAY_SECONDS],
    );
    const remaining = BigInt(cap) - (spent?.amount ?? 0n);
    if (amount > remaining) {
      throw refuse('DAILY_CAP_EXCEEDED', {
        cap: assets.format(asset.id, BigInt(cap)),
        remaining: assets.format(asset.id, remaining > 0n ? remaining : 0n),
      });
    }
  }
  countOutflow(tx, merchant.id, asset.id, amount, tx.now);
}
