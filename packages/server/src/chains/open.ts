import type { AddressDeriver, ChainAsset, ChainRail } from '@tillgate/rails/chain';
import type { Base } from '../gateway.ts';
import { type Asset, assetId } from '../ledger/index.ts';
import { openLiveChains } from './live.ts';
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

/** The currency in which a network's fees are paid. */
export const coinOf = ({ assets }: ChainRail): string => (assets[0] as ChainAsset).currency;

export async function openChains(base: Base): Promise<Chains> {
  const open = base.options.mode === 'live' ? await openLiveChains(base) : openSandboxChains(base);
  const assets = open.rails.flatMap((rail) =>
    rail.assets.map((asset) => ({ ...asset, id: assetId(asset.currency, rail.network), network: rail.network, rail })),
  );
  return { ...open, assets };
}
