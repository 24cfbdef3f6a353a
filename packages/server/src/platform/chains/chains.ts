import type { AddressDeriver, ChainAsset, ChainRail } from '@tillgate/rails/chain';
import type { Asset } from '../ledger/index.ts';
import { required } from '../runtime/required.ts';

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
export const coinOf = ({ assets }: ChainRail): string => required(assets[0]).currency;
