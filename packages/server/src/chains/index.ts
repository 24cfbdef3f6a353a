export { findAsset, readAddress, readAmount } from './input.ts';
export { type Chains, openChains, type WalletAsset } from './open.ts';
