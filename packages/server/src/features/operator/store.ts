// How this feature reads and writes its tables. The statements are in `store.sql`.
import { findMerchant, findRowCount } from '../../../generated/operator.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Row, Table } from '../../platform/db/tables.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';

export * from '../../../generated/operator.ts';

export type MerchantRow = Row<'merchants'>;
export type AssetLimits = MerchantRow['daily_caps'];

export async function readMerchant(query: Query, id: string, refuse: Refuse<'NOT_FOUND'>): Promise<MerchantRow> {
  const merchant = await findMerchant(query, { id });
  if (!merchant) throw refuse('NOT_FOUND');
  return merchant;
}

/** A merchant's rows in a table that has the `count_rows` trigger, with those that this commit has added. */
export const countRows = async (tx: Transaction, merchantId: string, table: Table): Promise<number> =>
  (await findRowCount(tx.query, { merchantId, table }))?.count ?? 0;
