import type { Query } from '../db/database.ts';

export interface Problem {
  check: string;
  merchant_id: string | null;
  message: string;
}

/** Queries for `merchant_id, asset, amount`: the open objects that own the money in `held` and in `pending`. */
export interface Claims {
  held?: string;
  pending?: string;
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

function ownership(account: keyof Claims, claims: Claims[]): string {
  const parts = claims.flatMap((claim) =>
    claim[account]
      ? [`UNION ALL SELECT merchant_id, asset, 0, amount FROM (${claim[account]}) c (merchant_id, asset, amount)`]
      : [],
  );
  return `
    SELECT merchant_id, format('%s %s is %s, but its owners add up to %s', asset, '${account}', sum(stored), sum(owned)) AS message
    FROM (SELECT merchant_id, asset, ${account}::numeric AS stored, 0::numeric AS owned FROM balances ${parts.join(' ')}) both_sides
    GROUP BY merchant_id, asset HAVING sum(stored) <> sum(owned)`;
}

/** Recomputes what the ledger stores. `query` must read one snapshot. */
export async function auditLedger(query: Query, claims: Claims[]): Promise<Problem[]> {
  const checks = {
    balance: BALANCES,
    statement: STATEMENT,
    clearing: CLEARING,
    held: ownership('held', claims),
    pending: ownership('pending', claims),
  };
  const problems: Problem[] = [];
  for (const [check, sql] of Object.entries(checks)) {
    const rows = await query<Omit<Problem, 'check'>>(`${sql} LIMIT ${MAX_PROBLEMS}`, undefined, AUDIT_TIMEOUT_MS);
    problems.push(...rows.map((row) => ({ check, ...row })));
  }
  return problems;
}
