// The next step for one deposit address: sweep it, give it gas first, or wait.

import type { ChainRail, Order, Outgoing, Price } from '@tillgate/rails/chain';
import { coinOf, readSpendable, type SendRow, type Spendable, type WalletAsset } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { assetId } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import type { Deps } from './deps.ts';
import type { DueSweep } from './store.ts';
import * as store from './store.ts';

export type Step = { amount: bigint; reason: string | null } & (
  | { order: Order; purpose: SendRow['purpose']; spendable: Spendable }
  /** Null waits for the next deposit. */
  | { waitMs: number | null }
);

/** The coin is swept only when the fee is at most this share of it. */
const MAX_FEE_PERCENT = 5n;
const HOUR_MS = 3_600_000;
const RETRY_IN_POLLS = 10;

type Priced = Price | { reason: string; waitMs: number };

async function priceOf(rail: ChainRail, transfer: Outgoing): Promise<Priced> {
  const [quote] = await rail.quote([transfer]);
  if (quote && 'maxFee' in quote) return quote;
  if (quote && 'refused' in quote) return { reason: quote.refused, waitMs: HOUR_MS };
  return { reason: String(quote?.delayed), waitMs: RETRY_IN_POLLS * rail.pollIntervalMs };
}

async function topUp(
  deps: Deps,
  rail: ChainRail,
  to: string,
  lacking: bigint,
  amount: bigint,
  height: number,
): Promise<Step> {
  const waiting = (reason: string): Step => ({ amount, reason, waitMs: RETRY_IN_POLLS * rail.pollIntervalMs });
  const spendable = await readSpendable(deps, rail, rail.hotWallet, height);
  if ('delayed' in spendable) return waiting(spendable.delayed);
  const currency = coinOf(rail);
  const low = waiting(`The hot wallet is low on ${currency} for the sweep's fee`);
  const spare = (await spendable.spare(currency)) ?? 0n;
  if (spare <= lacking) return low;
  const transfer = { id: newId('top'), from: rail.hotWallet, fromIndex: 0, currency, to, amount: lacking, memo: null };
  const price = await priceOf(rail, transfer);
  if ('reason' in price) return { amount, ...price };
  if (spare < lacking + price.maxFee) return low;
  const order = { ...transfer, price, nonce: spendable.firstNonce };
  return { amount, reason: `${currency} for its fee is on its way`, purpose: 'top_up', spendable, order };
}

/** A token that takes the gas and moves nothing would otherwise be tried until the hot wallet is empty. */
async function lastFailureAtMs(query: Query, row: DueSweep): Promise<number> {
  const last = await store.findLastSend(query, row);
  return last?.mined_hash && !last.has_moved ? last.signed_at_ms : 0;
}

/** A sweep that is signed without its gas can never be mined, so the node and the books must both show the gas. */
async function gasAt(query: Query, rail: ChainRail, row: DueSweep, spendable: Spendable): Promise<bigint> {
  const shown = (await spendable.spare(coinOf(rail))) ?? 0n;
  const { recorded } = await store.readRecordedBalance(query, { ...row, asset: assetId(coinOf(rail), rail.network) });
  if (recorded < 0n) return 0n;
  return shown < recorded ? shown : recorded;
}

export async function planSweep(deps: Deps, asset: WalletAsset, row: DueSweep, height: number): Promise<Step> {
  const { rail, currency } = asset;
  const { address, derivation_index: fromIndex } = row;
  const retryMs = RETRY_IN_POLLS * rail.pollIntervalMs;
  const spendable = await readSpendable(deps, rail, address, height);
  const { recorded } = await store.readRecordedBalance(deps.database.query, row);
  if (recorded <= 0n || (recorded < (asset.sweepMin ?? 0n) && !(row.is_needed && recorded >= row.amount)))
    return { amount: recorded, reason: 'It is less than sweep_min', waitMs: null };
  if ('delayed' in spendable) return { amount: recorded, reason: spendable.delayed, waitMs: retryMs };
  const backoffMs = (await lastFailureAtMs(deps.database.query, row)) + HOUR_MS - Date.now();
  if (backoffMs > 0)
    return { amount: recorded, reason: 'The last sweep was mined, but moved nothing', waitMs: backoffMs };
  const held = (await spendable.spare(currency)) ?? 0n;
  const amount = held < recorded ? held : recorded;
  if (amount <= 0n) return { amount: recorded, reason: 'The node does not show it at this address', waitMs: retryMs };

  const transfer = { id: newId('swp'), from: address, fromIndex, currency, to: rail.hotWallet, amount, memo: null };
  const price = await priceOf(rail, transfer);
  if ('reason' in price) return { amount, ...price };
  const sweep = (sent: bigint): Step => ({
    amount,
    reason: null,
    purpose: 'sweep',
    spendable,
    order: { ...transfer, amount: sent, price, nonce: spendable.firstNonce },
  });
  if (!asset.contract) {
    const isWorthwhile = price.maxFee * 100n <= amount * (row.is_needed ? 50n : MAX_FEE_PERCENT);
    return isWorthwhile
      ? sweep(amount - price.maxFee)
      : { amount, reason: "It is not worth the network's fee", waitMs: 30 * retryMs };
  }

  // Energy can be delegated only to an address that exists, so what it needs in any case is sent first.
  const gas = await gasAt(deps.database.query, rail, row, spendable);
  let fee = price.maxFee - (price.energy?.burnCost ?? 0n);
  if (price.energy && gas >= fee) {
    const id = `sweep ${address} ${spendable.firstNonce}`;
    const isRented = await deps.energy.rentFor(id, address, price, await spendable.spareEnergy());
    if (!isRented || (await spendable.spareEnergy()) < price.energy.units) fee = price.maxFee;
  }
  // A quarter more than today's fee, so that a small rise does not call for a second top-up.
  return gas >= fee ? sweep(amount) : topUp(deps, rail, address, fee + fee / 4n - gas, amount, height);
}
