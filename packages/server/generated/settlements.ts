// Written by `npm run generate`. Do not edit.
// Its source is src/features/payments/settlements/store.sql.
import { first } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findDuplicate = first<{ merchantId: string; reference: string; amount: bigint }, { id: Row<'settlements'>['id'] }>(
  "SELECT id FROM settlements WHERE merchant_id = $1 AND reference = $2 AND amount = $3",
  ["merchantId","reference","amount"],
);
