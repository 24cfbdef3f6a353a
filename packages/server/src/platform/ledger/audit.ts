import type { Schemas } from '@tillgate/contract';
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

const BALANCES = `
  WITH summed AS (
    SELECT merchant_id, asset, account, sum(amount) AS amount FROM ledger_entries
    WHERE account IN ('available', 'held', 'pending') GROUP BY 1, 2, 3
  ), stored AS (
    SELECT merchant_id, asset, account, amount
    FROM balances, LATERAL (VALUES ('available', available), ('held', held), ('pending', pending)) a (account, amount)
  )
  SELECT merchant_id, format('%s %s is %s, but the ledger adds up to %s', asset, account, coalesce(stored.amount, 0), coalesce(summed.amount, 0)) AS message
  FROM summed FULL JOIN stored USING (merchant_id, asset, account) WHERE coalesce(summed.amount, 0) <> coalesce(stored.amount, 0)`;

const STATEMENT = `
  SELECT merchant_id, format('%s says that %s became %s, but the rows up to it add up to %s', id, asset, available_after, running) AS message
  FROM (
    SELECT *, sum(CASE to_account WHEN 'available' THEN amount ELSE -amount END) OVER (PARTITION BY merchant_id, asset ORDER BY sequence) AS running
    FROM ledger_transfers WHERE available_after IS NOT NULL
  ) statement WHERE running <> available_after`;

const CLEARING = `
  SELECT NULL AS merchant_id, format('%s of %s left one book and reached no other', sum(amount), asset) AS message
  FROM ledger_entries WHERE account = 'clearing' GROUP BY asset HAVING sum(amount) <> 0`;

const UNOWNED = `
  SELECT merchant_id, account AS check, format('%s %s is %s, but its owners add up to %s', asset, account, sum(stored), sum(owned)) AS message
  FROM (
    SELECT merchant_id, asset, account, stored, 0 AS owned FROM balances, LATERAL (VALUES ('held', held), ('pending', pending)) a (account, stored)
    UNION ALL SELECT merchant_id, asset, account, 0, amount FROM json_to_recordset($1) c (merchant_id ident, asset ident, account text, amount numeric)
  ) both_sides GROUP BY account, merchant_id, asset HAVING sum(stored) <> sum(owned) ORDER BY account`;

/** Recomputes what the ledger stores. `query` must read one snapshot. */
export async function auditLedger(query: Query, claims: Claim[]): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [check, sql] of Object.entries({ balance: BALANCES, statement: STATEMENT, clearing: CLEARING })) {
    const rows = await query<Omit<Problem, 'check'>>(`${sql} LIMIT ${MAX_PROBLEMS}`, undefined, AUDIT_TIMEOUT_MS);
    problems.push(...rows.map((row) => ({ check, ...row })));
  }
  const owned = JSON.stringify(claims.map((claim) => ({ ...claim, amount: String(claim.amount) })));
  return [...problems, ...(await query<Problem>(`${UNOWNED} LIMIT ${MAX_PROBLEMS}`, [owned], AUDIT_TIMEOUT_MS))];
}
