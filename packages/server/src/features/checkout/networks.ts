/** As wallets and exchanges name them, where that is not just our own name. */
const NAMES: Record<string, [name: string, tokenStandard?: string]> = {
  ETH: ['Ethereum', 'ERC-20'],
  BSC: ['BNB Smart Chain', 'BEP-20'],
  POLYGON: ['Polygon'],
  ARBITRUM: ['Arbitrum One'],
  BASE: ['Base'],
  TRON: ['TRON', 'TRC-20'],
};

export function networkName(network: string, isToken = false): string {
  const [name, standard] = NAMES[network] ?? [network];
  return isToken && standard ? `${name} (${standard})` : name;
}
