// Recomputes what invoices store of their deposits, fees and refunds, and the count of open ones.

import type { Query } from '../../platform/db/database.ts';
import type { Findings } from '../../platform/ledger/index.ts';
import { AUDIT_TIMEOUT_MS, type Problem } from '../../platform/ledger/index.ts';
import { OPEN_STATUSES } from './states.ts';

const PROBLEMS = `
  WITH arrived AS (
    SELECT address, asset, sum(amount) FILTER (WHERE status = 'confirmed') AS confirmed, sum(amount) FILTER (WHERE status = 'confirming') AS confirming
    FROM deposits GROUP BY 1, 2
  ), charged AS (
    SELECT source_id AS id, sum(amount) AS fees FROM ledger_entries WHERE account = 'fees' AND source_id LIKE 'inv%' GROUP BY 1
  ), returned AS (
    SELECT invoice_id AS id, sum(w.amount) AS refunds FROM refunds r JOIN withdrawals w ON w.source_id = r.id WHERE w.status <> 'failed' GROUP BY 1
  ), counted AS (
    SELECT merchant_id, count(*) AS found FROM invoices WHERE status = ANY($1) GROUP BY 1
  )
  SELECT merchant_id, format('%s has %s %s, but its rows add up to %s', id, stored, name, coalesce(found, 0)) AS message
  FROM invoices LEFT JOIN arrived USING (address, asset) LEFT JOIN charged USING (id) LEFT JOIN returned USING (id), LATERAL (
    VALUES ('received', received, confirmed), ('pending', pending, confirming), ('taken as its fee', fee_taken, fees), ('refunded', refunded, refunds)
  ) sums (name, stored, found) WHERE stored <> coalesce(found, 0)
  UNION ALL
  SELECT merchant_id, format('%s invoices are counted as open, but %s are', coalesce(count, 0), coalesce(found, 0))
  FROM open_invoices FULL JOIN counted USING (merchant_id) WHERE coalesce(count, 0) <> coalesce(found, 0)
  LIMIT 100`;

export async function auditInvoices(snapshot: Query): Promise<Findings> {
  const found = await snapshot<Omit<Problem, 'check'>>(PROBLEMS, [OPEN_STATUSES], AUDIT_TIMEOUT_MS);
  return { problems: found.map((problem) => ({ check: 'invoices', ...problem })) };
}
