// Fiat amounts, rates, and the one conversion between fiat and coins.
import { code as findCurrency } from 'currency-codes';
import { readAmount } from '../../platform/chains/index.ts';
import { formatUnits } from '../../platform/ledger/index.ts';
import { invalid } from '../../platform/runtime/refusal.ts';

export const RATE_DECIMALS = 18;
/** The digits of the largest payment, in minor units. PromptPay's amount field holds no more. */
export const FIAT_DIGITS = 12;
const MAX_FIAT = 10n ** BigInt(FIAT_DIGITS) - 1n;

// ISO 4217 also lists metals, units of account and codes for tests, none of which has a minor unit or can be paid.
const NOT_MONEY = /^X(A[GU]|B[A-D]|DR|P[DT]|SU|TS|UA|XX)$/;

export interface Fiat {
  fiat_currency: string;
  fiat_decimals: number;
}

export interface Price extends Pick<Fiat, 'fiat_decimals'> {
  /** Fiat for one coin, with `RATE_DECIMALS`. */
  rate: bigint;
}

export function readFiat(text: string): Fiat {
  const found = findCurrency(text);
  if (found && !NOT_MONEY.test(found.code)) return { fiat_currency: found.code, fiat_decimals: found.digits };
  throw invalid({ field: 'fiat_currency', rule: 'currency_code', provided: text });
}

export function readFiatAmount({ fiat_decimals: decimals }: Fiat, text: string): bigint {
  const amount = readAmount({ decimals }, text, 'fiat_amount');
  if (amount <= MAX_FIAT) return amount;
  throw invalid({ field: 'fiat_amount', rule: 'at_most', expected: formatUnits(MAX_FIAT, decimals), provided: text });
}

export const readRate = (text: string, field: string): bigint => readAmount({ decimals: RATE_DECIMALS }, text, field);

const scaleOf = ({ fiat_decimals }: Pick<Fiat, 'fiat_decimals'>, coinDecimals: number): bigint =>
  10n ** BigInt(coinDecimals + RATE_DECIMALS - fiat_decimals);

/** The base units that a payment buys, rounded down. */
export const coinsFor = (fiatAmount: bigint, price: Price, coinDecimals: number): bigint =>
  (fiatAmount * scaleOf(price, coinDecimals)) / price.rate;

/** The lowest rate at which a payment buys no more than `most` base units. */
export const lowestRateFor = (fiatAmount: bigint, fiat: Fiat, most: bigint, coinDecimals: number): bigint =>
  (fiatAmount * scaleOf(fiat, coinDecimals)) / (most + 1n) + 1n;

/** The payments that buy from `fewest` to `most` base units, and never none. If there are no such, `min` passes `max`. */
export function fiatRange(
  fewest: bigint,
  most: bigint,
  price: Price,
  coinDecimals: number,
): { min: number; max: number } {
  const scale = scaleOf(price, coinDecimals);
  const leastThatBuys = (units: bigint): bigint => (units * price.rate + scale - 1n) / scale;
  const capped = (amount: bigint): number => Number(amount > MAX_FIAT ? MAX_FIAT + 1n : amount);
  return { min: capped(leastThatBuys(fewest || 1n)), max: capped(leastThatBuys(most + 1n)) - 1 };
}
