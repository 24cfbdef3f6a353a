import { SANDBOX_PAYER } from '../chain/accounts.ts';
import type { KnownNetwork } from '../chain/kind.ts';
import { addressIn } from './addresses.ts';
import { rulesOf } from './rules.ts';

export interface EvmNetwork extends KnownNetwork {
  chainId: number;
  /** The host of the main chain's block explorer. */
  explorer: string;
  maxFeeGwei: number;
  maxGas?: number;
  /** It is an OP Stack rollup, which charges for posting a transaction on top of its gas. */
  hasL1Fee?: boolean;
}

const stablecoins = (usdt: string, usdc: string, decimals = 6): KnownNetwork['tokens'] => ({
  USDT: { contract: usdt, decimals },
  USDC: { contract: usdc, decimals },
});

const NETWORKS: Omit<EvmNetwork, 'rules' | 'sandbox'>[] = [
  {
    network: 'ETH',
    displayName: 'Ethereum',
    tokenStandard: 'ERC-20',
    chainId: 1,
    explorer: 'etherscan.io',
    coin: { currency: 'ETH', decimals: 18 },
    tokens: stablecoins('0xdAC17F958D2ee523a2206206994597C13D831ec7', '0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48'),
    defaults: { confirmations: 12, pollIntervalMs: 4000, coin: ['0.001', '0.0005'], token: ['1', '2'] },
    maxFeeGwei: 200,
  },
  {
    network: 'BSC',
    displayName: 'BNB Smart Chain',
    tokenStandard: 'BEP-20',
    chainId: 56,
    explorer: 'bscscan.com',
    coin: { currency: 'BNB', decimals: 18 },
    tokens: stablecoins('0x55d398326f99059fF775485246999027B3197955', '0x8AC76a51cc950d9822D68b83fE1Ad97B32Cd580d', 18),
    defaults: { confirmations: 30, pollIntervalMs: 2000, coin: ['0.001', '0.0005'], token: ['1', '0.5'] },
    maxFeeGwei: 20,
  },
  {
    network: 'POLYGON',
    displayName: 'Polygon',
    chainId: 137,
    explorer: 'polygonscan.com',
    coin: { currency: 'POL', decimals: 18 },
    tokens: stablecoins('0xc2132D05D31c914a87C6611C10748AEb04B58e8F', '0x3c499c542cEF5E3811e1192ce70d8cC03d5c3359'),
    defaults: { confirmations: 64, pollIntervalMs: 2000, coin: ['1', '0.5'], token: ['1', '0.5'] },
    maxFeeGwei: 3000,
  },
  {
    network: 'ARBITRUM',
    displayName: 'Arbitrum One',
    chainId: 42161,
    explorer: 'arbiscan.io',
    coin: { currency: 'ETH', decimals: 18 },
    tokens: stablecoins('0xFd086bC7CD5C481DCC9C85ebE478A1C0b69FCbb9', '0xaf88d065e77c8cC2239327C5EDb3A432268e5831'),
    defaults: { confirmations: 240, pollIntervalMs: 1000, coin: ['0.001', '0.0001'], token: ['1', '0.5'] },
    maxFeeGwei: 10,
    // Arbitrum counts the cost of posting a transaction as gas.
    maxGas: 5_000_000,
  },
  {
    network: 'BASE',
    displayName: 'Base',
    chainId: 8453,
    explorer: 'basescan.org',
    coin: { currency: 'ETH', decimals: 18 },
    tokens: stablecoins('0xfde4C96c8593536E31F229EA8f37b2ADa2699bb2', '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913'),
    defaults: { confirmations: 30, pollIntervalMs: 2000, coin: ['0.001', '0.0001'], token: ['1', '0.5'] },
    maxFeeGwei: 10,
    hasL1Fee: true,
  },
];

const sandbox = { payer: addressIn(SANDBOX_PAYER), txHashPrefix: '0x', minCoinAmount: 10n ** 15n };

export const networks: EvmNetwork[] = NETWORKS.map((known) => ({
  ...known,
  rules: rulesOf(known.chainId, known.explorer),
  sandbox,
}));
