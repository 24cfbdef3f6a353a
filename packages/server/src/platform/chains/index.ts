export { bookOwnActivity, type Receipt, sortTransfers } from './block-activity.ts';
export { type Chains, coinOf, type WalletAsset } from './chains.ts';
export { type Cursor, isScanned, lastCommonBlock, moveCursor, readBlock, readCursor, startCursor } from './cursor.ts';
export { findAsset, isSameAddress, readAddress, readAmount } from './input.ts';
export { openChains } from './open.ts';
export { bookMovements, fundingOf, type MovementRow, openingsAt } from './operator-transfers.ts';
export { type SendRow, signalsOf, signSends, transmit } from './sends.ts';
export { haltOf, isHalted, startHeightOf, unknownHalt } from './signing-halt.ts';
export { readSpendable, type Spendable } from './spendable.ts';
