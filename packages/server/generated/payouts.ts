// Written by `npm run generate`. Do not edit.
// Its source is src/features/payouts/store.sql.
import { many } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const readOwned = many<{ id: string; merchantId: string }, Row<'payouts'>>(
  "SELECT * FROM payouts WHERE id = $1 AND merchant_id = $2",
  ["id","merchantId"],
);

export const readPayouts = many<{ ids: readonly string[] }, Row<'payouts'>>(
  "SELECT * FROM payouts WHERE id = ANY($1) ORDER BY id",
  ["ids"],
);

export const readWithdrawals = many<{ payoutIds: readonly string[] }, Row<'withdrawals'>>(
  "SELECT * FROM withdrawals WHERE source_id = ANY($1)",
  ["payoutIds"],
);
