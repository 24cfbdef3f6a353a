import { knownNetworks } from '@tillgate/rails/chain';

/** As wallets and exchanges name it. */
export function networkName(network: string, isToken = false): string {
  const { displayName = network, tokenStandard } = knownNetworks[network] ?? {};
  return isToken && tokenStandard ? `${displayName} (${tokenStandard})` : displayName;
}
