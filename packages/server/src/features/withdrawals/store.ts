// How this feature reads and writes its tables. The statements are in `store.sql`.
import { readWithdrawals } from '../../../generated/withdrawals.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Listing } from '../../platform/db/paging.ts';
import type { Row } from '../../platform/db/tables.ts';
import { HOUSE, lookupBy } from '../../platform/ledger/index.ts';

export * from '../../../generated/withdrawals.ts';

export type WithdrawalRow = Row<'withdrawals'>;

export const byId = lookupBy('withdrawals', ['id']);
export const byReference = lookupBy('withdrawals', ['key_id', 'client_reference']);

export const AWAITING_APPROVAL = {
  from: 'withdrawals',
  only: ["status = 'pending_approval'"],
  by: 'approval_sequence',
  book: HOUSE,
} satisfies Listing<'withdrawals'>;

/** In the order of `ids`, all of which exist. */
export async function readInOrder(query: Query, ids: string[]): Promise<WithdrawalRow[]> {
  const rows = new Map((await readWithdrawals(query, { ids })).map((row) => [row.id, row]));
  return ids.flatMap((id) => rows.get(id) ?? []);
}
