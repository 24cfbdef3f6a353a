export { type AddressFamily, type ParsedAddress, parseAddress } from './addresses.ts';
export {
  type AddressDeriver,
  accountKeysOf,
  addressDeriver,
  isAccountKey,
  keyDeriver,
  newPhrase,
  seedOfPhrase,
} from './derivation.ts';
export { knownNetworks } from './networks.ts';
export { NodeUnavailable } from './nodes.ts';
export { isPublishedWallet } from './published-wallets.ts';
export type * from './rail.ts';
export { type SandboxChain, sandboxChain } from './sandbox.ts';
export type * from './sandbox-store.ts';
