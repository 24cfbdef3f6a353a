import type { Query } from '../../platform/db/database.ts';
import { AUDIT_TIMEOUT_MS, type Findings } from '../../platform/ledger/index.ts';
import { OPEN_STATUSES } from './states.ts';
import * as store from './store.ts';

export async function auditInvoices(snapshot: Query): Promise<Findings> {
  const found = await store.findProblems(snapshot, { openStatuses: OPEN_STATUSES }, AUDIT_TIMEOUT_MS);
  return { problems: found.map((problem) => ({ check: 'invoices', ...problem })) };
}
