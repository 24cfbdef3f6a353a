export { rentEnergy } from './energy.ts';
export { findAsset, readAddress, readAmount } from './input.ts';
export { bookMovements, fundingOf, type MovementRow, openingsAt } from './movements.ts';
export { type Chains, coinOf, openChains, type WalletAsset } from './open.ts';
export { bookOwnActivity, type Receipt, sortTransfers } from './own-activity.ts';
export { haltOf, isHalted, openPurse, type Purse, startHeightOf, unknownHalt } from './purse.ts';
export { type SendRow, signalsOf, signSends, transmit } from './sends.ts';
