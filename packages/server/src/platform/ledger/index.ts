export { formatUnits, parseUnits } from './amounts.ts';
export { type Asset, type Assets, assetId, registerAssets, USD } from './assets.ts';
export { AUDIT_TIMEOUT_MS, type Auditor, auditLedger, type Claim, type Findings, type Problem } from './audit.ts';
export { type Lookup, lookupBy } from './lookups.ts';
export type { Funded, Transaction } from './transaction.ts';
export { type Account, type Balance, HOUSE, LedgerFault, type Transfer } from './transfers.ts';
export { createWriter, type Write, type WritePlan } from './writer.ts';
