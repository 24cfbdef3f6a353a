import type { AddressDeriver, ChainAsset, ChainRail } from '@tillgate/rails/chain';
import type { Base } from '../gateway.ts';
import { type Asset, assetId } from '../ledger/index.ts';
import { openSandboxChains } from './sandbox.ts';

/** An asset that this gateway can take and send now. */
export interface WalletAsset extends Asset, ChainAsset {
  network: string;
  rail: ChainRail;
}

export interface OpenRails {
  rails: ChainRail[];
  deriveAddress: AddressDeriver;
}

export interface Chains extends OpenRails {
  assets: WalletAsset[];
}

export async function openChains(base: Base): Promise<Chains> {
  const open = { ...openSandboxChains(base), ...(base.options.mode === 'live' && { rails: [] }) };
  const assets = open.rails.flatMap((rail) =>
    rail.assets.map((asset) => ({ ...asset, id: assetId(asset.currency, rail.network), network: rail.network, rail })),
  );
  return { ...open, assets };
}
