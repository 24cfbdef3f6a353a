export type * from './addresses.ts';
export type { NetworkSection, TokenSection } from './config.ts';
export {
  type AccountKeys,
  type AddressDeriver,
  accountKeysOf,
  addressDeriver,
  isAccountKey,
  keyDeriver,
  newPhrase,
  seedOfPhrase,
} from './keys.ts';
export type * from './kind.ts';
export { addressSchemes, knownNetworks, parseAddress } from './kinds.ts';
export { NodeUnavailable } from './nodes.ts';
export { isPublishedWallet } from './published-wallets.ts';
export type * from './rail.ts';
export { type SandboxChain, sandboxChain } from './sandbox.ts';
export type * from './sandbox-store.ts';
