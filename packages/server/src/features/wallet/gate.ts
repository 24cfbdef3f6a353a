// The one gate for money that leaves. An outflow passes it twice: `admit` when the merchant asks for it, and a `Gate`
// when it is about to be signed, matched, ordered or filed.

import type { CauseDetails } from '@tillgate/contract';
import type { Query } from '../../platform/db/database.ts';
import type { SettingsRow } from '../../platform/db/settings.ts';
import type { Row } from '../../platform/db/tables.ts';
import { type Asset, formatUnits, type Transaction } from '../../platform/ledger/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import { type Control, type ControlOf, controlsOf, type Outflow, type Pause } from './controls.ts';
import { countOutflow, usedToday, windowStart } from './daily-outflow.ts';
import type { Deps } from './deps.ts';
import * as store from './store.ts';

const ERRORS = {
  payouts_paused: 'PAYOUTS_DISABLED',
  refunds_paused: 'REFUNDS_DISABLED',
  debt: 'INSUFFICIENT_BALANCE',
  daily_cap: 'DAILY_CAP_EXCEEDED',
} as const;

/** The errors with which the gate can refuse a request for this outflow. */
export type GateError<Kind extends Outflow> = (typeof ERRORS)[ControlOf<Kind> & keyof typeof ERRORS];
export type PauseError<Kind extends Outflow> = (typeof ERRORS)[ControlOf<Kind> & Pause];

export interface Request<Kind extends Outflow> {
  outflow: Kind;
  merchant: Row<'merchants'>;
  asset: Asset;
  /** What the daily cap and the approval threshold judge. */
  amount: bigint;
  fees?: bigint;
}

export interface Release {
  outflow: Outflow;
  merchantId: string;
  asset: string;
  /** What it adds to the day's sent money. */
  amount: bigint;
}

export interface Gate {
  /** The control that stops this now. If none does, its amount counts against the releases that follow. */
  stop(release: Release): Control | undefined;
  /** The base units that the merchant's daily cap still lets out, or undefined if the asset has no cap. */
  remainingCap(merchantId: string, asset: string): bigint | undefined;
}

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

/** The switch that is on and stops this outflow, if any is. */
export const pauseOf = (switches: Pick<SettingsRow, Pause>, outflow: Outflow): Pause | undefined =>
  (['refunds_paused', 'payouts_paused'] as const).find((name) => switches[name] && controlsOf(outflow).includes(name));

/** `admit` does this too. A handler calls it first, because the contract puts pauses before its other rules. */
export function checkPauses<Kind extends Outflow>(
  { settings }: Deps,
  outflow: Kind,
  refuse: Refuse<PauseError<NoInfer<Kind>>>,
): void {
  const pause = pauseOf(settings.last(), outflow);
  // The table of controls gives both the pause and the type of `refuse`, which the compiler cannot relate.
  if (pause) throw (refuse as Refuse<(typeof ERRORS)[Pause]>)(ERRORS[pause]);
}

/** A debt in any asset stops all money from leaving. */
export function checkFunds(
  { assets }: Deps,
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

/**
 * Refuses a request that a control stops, and otherwise counts it as accepted. The caller holds the money. The
 * merchant's status is not checked here, since no request of a merchant who is not active reaches a handler.
 */
export async function admit<Kind extends Exclude<Outflow, 'ach_debit'>>(
  deps: Deps,
  tx: Transaction,
  { outflow, merchant, asset, amount, fees = 0n }: Request<Kind>,
  refuseOwn: Refuse<GateError<NoInfer<Kind>>>,
): Promise<{ needsApproval: boolean }> {
  // Only the errors of this outflow's controls are thrown, which the compiler cannot tell.
  const refuse = refuseOwn as Refuse<GateError<'refund'>>;
  const controls = controlsOf(outflow);
  checkPauses<Outflow>(deps, outflow, refuse);
  checkFunds(deps, tx, { merchantId: merchant.id, asset, total: amount + fees }, refuse);
  if (controls.includes('daily_cap')) {
    const cap = merchant.daily_caps[asset.id];
    const remaining = cap === undefined ? amount : BigInt(cap) - (await usedToday(tx, merchant.id, asset.id));
    if (cap !== undefined && amount > remaining) {
      throw refuse('DAILY_CAP_EXCEEDED', {
        cap: formatUnits(BigInt(cap), asset.decimals),
        remaining: formatUnits(remaining > 0n ? remaining : 0n, asset.decimals),
      });
    }
    countOutflow(tx, { merchantId: merchant.id, asset: asset.id, accepted: amount, at: tx.now });
  }
  const threshold = merchant.approval_thresholds[asset.id];
  return { needsApproval: controls.includes('approval') && threshold !== undefined && amount > BigInt(threshold) };
}

/**
 * Reads the controls from the database, not from a cache. Only a gate that is read in the write that releases the money,
 * with these merchants' books locked, decides; one that is read outside it forecasts. The caller counts what is `sent`.
 */
export async function readGate({ query, now }: { query: Query; now: Date }, merchantIds: string[]): Promise<Gate> {
  const rows = await store.readControls(query, { merchantIds: [...new Set(merchantIds)], since: windowStart(now) });
  // PostgreSQL cannot describe the JSON that a statement builds.
  // PostgreSQL cannot describe the JSON that a statement builds.
  const merchants = new Map(
    rows.map((row) => [row.id, { ...row, caps: (row.remaining_caps ?? {}) as Record<string, string> }]),
  );
  return {
    stop({ outflow, merchantId, asset, amount }) {
      const merchant = merchants.get(merchantId);
      if (!merchant) throw new Error(`The gate was not read for ${merchantId}`);
      const remaining = merchant.caps[asset];
      const isOn: Partial<Record<Control, boolean>> = {
        payouts_paused: merchant.payouts_paused,
        refunds_paused: merchant.refunds_paused,
        merchant_status: merchant.status !== 'active',
        debt: merchant.is_in_debt,
        daily_cap: remaining !== undefined && amount > 0n && amount > BigInt(remaining),
      };
      const stop = controlsOf(outflow).find((control) => isOn[control]);
      if (!stop && remaining !== undefined) merchant.caps[asset] = String(BigInt(remaining) - amount);
      return stop;
    },
    remainingCap(merchantId, asset) {
      const remaining = merchants.get(merchantId)?.caps[asset];
      if (remaining === undefined) return undefined;
      return BigInt(remaining) > 0n ? BigInt(remaining) : 0n;
    },
  };
}
