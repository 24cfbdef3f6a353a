import type { Schemas } from '@tillgate/contract';
import type { Row } from '../../platform/db/tables.ts';
import type { Assets } from '../../platform/ledger/index.ts';
import type { Amounts, UnknownRow } from './store.ts';

/** A sandbox's hot wallet can go below zero, but no more can be missing than is owed. */
export const shortfallOf = (owed = 0n, held = 0n): bigint => (held < 0n ? owed : owed > held ? owed - held : 0n);

/** An asset that `held` lacks could not be read, and counts as solvent only if none of it is owed. */
export function presentSolvency(assets: Assets, owed: Amounts, held: Amounts): Schemas['AssetSolvency'][] {
  return assets.all.flatMap(({ id, currency, network }) => {
    if (network === null) return [];
    const onChain = held.get(id);
    const shortfall = shortfallOf(owed.get(id), onChain);
    return {
      currency,
      network,
      owed: assets.format(id, owed.get(id) ?? 0n),
      on_chain: onChain === undefined ? null : assets.format(id, onChain),
      shortfall: onChain === undefined && shortfall > 0n ? null : assets.format(id, shortfall),
    };
  });
}

export const presentUnknown = (
  assets: Assets,
  row: UnknownRow,
  outflows: Row<'house_movements'>[],
  candidates: Row<'withdrawals'>[],
): Schemas['UnknownTransaction'] => ({
  tx_hash: row.tx_hash,
  from_address: row.from_address,
  height: row.height,
  transfers: outflows.map(({ asset, counterparty, amount }) => ({
    currency: assets.get(asset).currency,
    to_address: String(counterparty),
    amount: assets.format(asset, amount),
  })),
  matching_withdrawal_ids: candidates.map(({ id }) => id),
});

export const presentSweep = (assets: Assets, { address, asset, amount, reason }: Row<'sweeps'>) => ({
  address,
  currency: assets.get(asset).currency,
  amount: assets.format(asset, amount),
  reason,
});
