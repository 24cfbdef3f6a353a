// Reads what a caller says of assets, addresses and amounts.
import { knownNetworks } from '@tillgate/rails/chain';
import { type Asset, parseUnits } from '../ledger/index.ts';
import { invalid, type Refuse } from '../runtime/refusal.ts';
import type { Chains, WalletAsset } from './chains.ts';

export function findAsset(
  { chains }: { chains: Chains },
  pair: { currency: string; network: string },
  refuse: Refuse<'ASSET_NOT_FOUND'>,
): WalletAsset {
  const currency = pair.currency.toUpperCase();
  const network = pair.network.toUpperCase();
  const asset = chains.assets.find((each) => each.currency === currency && each.network === network);
  if (!asset) throw refuse('ASSET_NOT_FOUND');
  return asset;
}

/** `text` has passed its schema, so all that can be wrong is a surplus decimal. */
export function readAmount({ decimals }: Pick<Asset, 'decimals'>, text: string, field = 'amount'): bigint {
  const units = parseUnits(text, decimals);
  if (units === undefined) throw invalid({ field, rule: 'decimals', limit: decimals, provided: text });
  return units;
}

export function readAddress(
  { rail }: WalletAsset,
  text: string,
  refuse: Refuse<'INVALID_DESTINATION'>,
  recipient_index?: number,
): string {
  const parsed = rail.parseAddress(text);
  if ('problem' in parsed) throw refuse('INVALID_DESTINATION', { reason: parsed.problem, recipient_index });
  if (rail.assets.some(({ contract }) => contract === parsed.address)) {
    throw refuse('INVALID_DESTINATION', {
      reason: "It is a token's own contract, from which nothing comes back",
      recipient_index,
    });
  }
  return parsed.address;
}

/** Whether `text` is a spelling of a stored address. The config may no longer name its network. */
export function isSameAddress({ rails }: Chains, network: string, address: string, text: string): boolean {
  const rules = rails.find((rail) => rail.network === network) ?? knownNetworks[network]?.rules;
  const parsed = rules?.parseAddress(text);
  return parsed !== undefined && 'address' in parsed && parsed.address === address;
}
