import type { Schemas } from '@tillgate/contract';
import * as store from '../../../generated/ledger.ts';
import type { Query } from '../db/database.ts';

export interface Problem {
  check: string;
  merchant_id: string | null;
  message: string;
}

/** Money in `held` or `pending` that a feature's open rows own. */
export interface Claim {
  merchant_id: string;
  asset: string;
  account: string;
  amount: bigint;
}

export interface Findings {
  problems: Problem[];
  assets?: Schemas['AssetSolvency'][];
}

/** A feature's part in the audit. `snapshot` reads the moment that the rest of the audit reads. */
export interface Auditor {
  claims?(snapshot: Query): Promise<Claim[]>;
  audit?(snapshot: Query): Promise<Findings>;
}

export const AUDIT_TIMEOUT_MS = 600_000;
const MAX_PROBLEMS = 100;

/** Recomputes what the ledger stores. `query` must read one snapshot. */
export async function auditLedger(query: Query, claimed: Claim[]): Promise<Problem[]> {
  const claims = JSON.stringify(claimed.map((claim) => ({ ...claim, amount: String(claim.amount) })));
  const problems: Problem[] = [];
  for (const check of [store.findWrongBalances, store.findWrongStatementRows, store.findUncleared, store.findUnowned])
    problems.push(...(await check(query, { claims, limit: MAX_PROBLEMS }, AUDIT_TIMEOUT_MS)));
  return problems;
}
