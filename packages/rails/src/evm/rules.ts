import type { NetworkRules } from '../chain/rail.ts';
import { addressScheme } from './addresses.ts';

export const rulesOf = (chainId: number, explorer?: string): NetworkRules => ({
  ...addressScheme,
  supportsMemo: false,
  explorerUrl: explorer ? (txHash) => `https://${explorer}/tx/${txHash}` : undefined,
  // An EIP-681 request.
  paymentUri: ({ contract }, address, amount) =>
    contract
      ? `ethereum:${contract}@${chainId}/transfer?address=${address}&uint256=${amount}`
      : `ethereum:${address}@${chainId}?value=${amount}`,
});
