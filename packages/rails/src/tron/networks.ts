import { SANDBOX_PAYER } from '../chain/accounts.ts';
import type { KnownNetwork } from '../chain/kind.ts';
import { addressIn, addressScheme } from './addresses.ts';

export interface TronNetwork extends KnownNetwork {
  chainId: number;
}

export const networks: TronNetwork[] = [
  {
    network: 'TRON',
    displayName: 'TRON',
    tokenStandard: 'TRC-20',
    chainId: 0x2b6653dc,
    // TRON has no standard for a payment URI.
    rules: {
      ...addressScheme,
      supportsMemo: true,
      explorerUrl: (txHash) => `https://tronscan.org/#/transaction/${txHash}`,
    },
    coin: { currency: 'TRX', decimals: 6 },
    tokens: { USDT: { contract: 'TR7NHqjeKQxGTCi8q8ZY4pL8otSzgjLj6t', decimals: 6 } },
    // One confirmation is enough, because only final blocks are read.
    defaults: { confirmations: 1, pollIntervalMs: 3000, coin: ['1', '1.5'], token: ['1', '4'] },
    sandbox: { payer: addressIn(SANDBOX_PAYER), txHashPrefix: '', minCoinAmount: 10n ** 6n },
  },
];
