import type { AddressFamily } from './addresses.ts';

export interface KnownNetwork {
  family: AddressFamily;
  /** Absent for TRON, which has none. */
  chainId?: number;
  coin: { currency: string; decimals: number };
  tokens: Record<string, { contract: string; decimals: number }>;
}

const evm = (chainId: number, currency: string, usdt: string, usdc: string, decimals = 6): KnownNetwork => ({
  family: 'evm',
  chainId,
  coin: { currency, decimals: 18 },
  tokens: { USDT: { contract: usdt, decimals }, USDC: { contract: usdc, decimals } },
});

export const knownNetworks: Record<string, KnownNetwork> = {
  ETH: evm(1, 'ETH', '0xdAC17F958D2ee523a2206206994597C13D831ec7', '0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48'),
  BSC: evm(56, 'BNB', '0x55d398326f99059fF775485246999027B3197955', '0x8AC76a51cc950d9822D68b83fE1Ad97B32Cd580d', 18),
  POLYGON: evm(137, 'POL', '0xc2132D05D31c914a87C6611C10748AEb04B58e8F', '0x3c499c542cEF5E3811e1192ce70d8cC03d5c3359'),
  ARBITRUM: evm(
    42161,
    'ETH',
    '0xFd086bC7CD5C481DCC9C85ebE478A1C0b69FCbb9',
    '0xaf88d065e77c8cC2239327C5EDb3A432268e5831',
  ),
  BASE: evm(8453, 'ETH', '0xfde4C96c8593536E31F229EA8f37b2ADa2699bb2', '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913'),
  TRON: {
    family: 'tron',
    coin: { currency: 'TRX', decimals: 6 },
    tokens: { USDT: { contract: 'TR7NHqjeKQxGTCi8q8ZY4pL8otSzgjLj6t', decimals: 6 } },
  },
};
