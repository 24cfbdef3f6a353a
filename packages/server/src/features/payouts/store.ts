// How this feature reads and writes its tables. The statements are in `store.sql`.
import { readWithdrawals } from '../../../generated/payouts.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Row } from '../../platform/db/tables.ts';
import { lookupBy } from '../../platform/ledger/index.ts';
import { required } from '../../platform/runtime/required.ts';

export * from '../../../generated/payouts.ts';

export type PayoutRow = Row<'payouts'>;
/** With its withdrawals, in the order of the recipients. */
export type Payout = PayoutRow & { withdrawals: Row<'withdrawals'>[] };

export const byOrderId = lookupBy('payouts', ['merchant_id', 'order_id']);

export async function withWithdrawals(query: Query, rows: PayoutRow[]): Promise<Payout[]> {
  const found = await readWithdrawals(query, { payoutIds: rows.map(({ id }) => id) });
  const byId = new Map(found.map((withdrawal) => [withdrawal.id, withdrawal]));
  return rows.map((row) => ({ ...row, withdrawals: row.withdrawal_ids.map((id) => required(byId.get(id))) }));
}
