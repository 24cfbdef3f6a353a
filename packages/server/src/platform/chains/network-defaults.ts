export interface NetworkDefaults {
  confirmations: number;
  pollIntervalMs: number;
  /** The least withdrawal and its fee, in coins. A token's suit one that is worth about a dollar. */
  coin: [minimum: string, fee: string];
  token: [minimum: string, fee: string];
  maxFeeGwei?: number;
  maxGas?: number;
}

export const TRON_MAIN_CHAIN_ID = 0x2b6653dc;

export const DEFAULTS: Record<string, NetworkDefaults> = {
  ETH: { confirmations: 12, pollIntervalMs: 4000, coin: ['0.001', '0.0005'], token: ['1', '2'], maxFeeGwei: 200 },
  BSC: { confirmations: 30, pollIntervalMs: 2000, coin: ['0.001', '0.0005'], token: ['1', '0.5'], maxFeeGwei: 20 },
  POLYGON: { confirmations: 64, pollIntervalMs: 2000, coin: ['1', '0.5'], token: ['1', '0.5'], maxFeeGwei: 3000 },
  // Arbitrum counts the cost of posting a transaction as gas.
  ARBITRUM: {
    confirmations: 240,
    pollIntervalMs: 1000,
    coin: ['0.001', '0.0001'],
    token: ['1', '0.5'],
    maxFeeGwei: 10,
    maxGas: 5_000_000,
  },
  BASE: { confirmations: 30, pollIntervalMs: 2000, coin: ['0.001', '0.0001'], token: ['1', '0.5'], maxFeeGwei: 10 },
  // Only final blocks are read.
  TRON: { confirmations: 1, pollIntervalMs: 3000, coin: ['1', '1.5'], token: ['1', '4'] },
};
