// How this feature reads and writes its tables. The statements are in `store.sql`.
import { findKey } from '../../../generated/access.ts';
import type { Row } from '../../platform/db/tables.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';

export * from '../../../generated/access.ts';

export type KeyRow = Row<'api_keys'>;

export async function readKey(
  tx: Transaction,
  merchantId: string,
  id: string,
  refuse: Refuse<'NOT_FOUND'>,
): Promise<KeyRow> {
  const key = await findKey(tx.query, { id });
  if (key?.merchant_id !== merchantId) throw refuse('NOT_FOUND');
  return key;
}
