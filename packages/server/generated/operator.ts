// Written by `npm run generate`. Do not edit.
// Its source is src/features/operator/store.sql.
import { first, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findMerchant = first<{ id: string }, Row<'merchants'>>(
  "SELECT * FROM merchants WHERE id = $1",
  ["id"],
);

export const findRowCount = first<{ merchantId: string; table: string }, { count: Row<'row_counts'>['count'] }>(
  "SELECT count FROM row_counts WHERE merchant_id = $1 AND table_name = $2",
  ["merchantId","table"],
);

export const readSwitches = one<void, { payouts_paused: Row<'settings'>['payouts_paused']; refunds_paused: Row<'settings'>['refunds_paused']; maintenance: Row<'settings'>['maintenance'] }>(
  "SELECT payouts_paused, refunds_paused, maintenance FROM settings",
  [],
);

export const updateSwitches = one<{ payouts_paused?: boolean | null; refunds_paused?: boolean | null; maintenance?: boolean | null }, { payouts_paused: Row<'settings'>['payouts_paused']; refunds_paused: Row<'settings'>['refunds_paused']; maintenance: Row<'settings'>['maintenance'] }>(
  "UPDATE settings SET payouts_paused = coalesce($1, payouts_paused),\n  refunds_paused = coalesce($2, refunds_paused), maintenance = coalesce($3, maintenance)\nRETURNING payouts_paused, refunds_paused, maintenance",
  ["payouts_paused","refunds_paused","maintenance"],
);
