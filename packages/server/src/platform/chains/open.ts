import type { Base } from '../base.ts';
import { assetId } from '../ledger/index.ts';
import type { Chains } from './chains.ts';
import { openLiveChains } from './live.ts';
import { openSandboxChains } from './sandbox.ts';

export async function openChains(base: Base): Promise<Chains> {
  const open = base.options.mode === 'live' ? await openLiveChains(base) : openSandboxChains(base);
  const assets = open.rails.flatMap((rail) =>
    rail.assets.map((asset) => ({ ...asset, id: assetId(asset.currency, rail.network), network: rail.network, rail })),
  );
  return { ...open, assets };
}
