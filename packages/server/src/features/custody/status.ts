import type { Schemas } from '@tillgate/contract';
import { type ChainRail, NodeUnavailable } from '@tillgate/rails/chain';
import { readCursor, unknownHalt } from '../../platform/chains/index.ts';
import { assetId } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { presentSweep, presentUnknown } from './present.ts';
import * as store from './store.ts';

/** The status is wanted most when a node is down. */
const unlessDown = <T>(answer: Promise<T> | undefined): Promise<T | undefined> | undefined =>
  answer?.catch((error) => (error instanceof NodeUnavailable ? undefined : Promise.reject(error)));

export async function custodyOf(
  { assets, database: { query }, options }: Deps,
  rail: ChainRail,
): Promise<Schemas['Custody']> {
  const { network, hotWallet } = rail;
  const unknown = await store.readOpenUnknown(query, { network, limit: store.MAX_LISTED });
  const sweeps = await store.readWaitingSweeps(query, { network, limit: store.MAX_LISTED });
  const holdings = rail.assets.map(async ({ currency }) => {
    const id = assetId(currency, network);
    const totals = await store.readTotals(query, { network, asset: id });
    const balance = await unlessDown(rail.balanceOf?.(hotWallet, currency));
    return {
      currency,
      hot_balance: balance === undefined ? null : assets.format(id, balance),
      unswept: assets.format(id, totals.unswept),
      waiting_withdrawals: assets.format(id, totals.waiting),
      network_fees: assets.format(id, totals.fees),
    };
  });
  const [assetRows, head] = await Promise.all([Promise.all(holdings), unlessDown(rail.head())]);
  const unknownRows: Schemas['UnknownTransaction'][] = [];
  for (const row of unknown)
    unknownRows.push(
      presentUnknown(assets, row, await store.readOutflows(query, row), await store.candidatesFor(query, row)),
    );
  return {
    network,
    hot_wallet: hotWallet,
    // Asking a sandbox would use up a fault that somebody has armed.
    can_sign: options.mode === 'sandbox' || (await rail.canSign()),
    halt_reason: unknown.length > 0 ? unknownHalt(network) : null,
    head_height: head ?? null,
    scanned_height: (await readCursor(query, network)).height,
    assets: assetRows,
    waiting_sweeps: sweeps.map((row) => presentSweep(assets, row)),
    unknown_transactions: unknownRows,
  };
}
