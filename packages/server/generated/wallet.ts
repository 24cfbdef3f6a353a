// Written by `npm run generate`. Do not edit.
// Its source is src/features/wallet/store.sql.
import { prepared } from '../src/platform/db/database.ts';
import { feed, first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const readBalances = many<{ merchantIds: readonly string[] }, Row<'balances'>>(
  "SELECT * FROM balances WHERE merchant_id = ANY($1) ORDER BY asset",
  ["merchantIds"],
);

export const findTransaction = first<{ merchantId: string; sequence: number; id: string }, Row<'ledger_transfers'>>(
  "SELECT * FROM ledger_transfers\nWHERE merchant_id = $1 AND sequence = $2 AND id = $3 AND available_after IS NOT NULL",
  ["merchantId","sequence","id"],
);

export const addOutflow = feed<'outflows'>(prepared("INSERT INTO outflows AS o\nSELECT merchant_id, asset, second, sum(amount), sum(sent) FROM json_populate_recordset(null::outflows, $1) GROUP BY 1, 2, 3\nON CONFLICT (merchant_id, asset, second) DO UPDATE SET amount = o.amount + excluded.amount, sent = o.sent + excluded.sent"));

export const sumOutflows = one<{ merchantId: string; asset: string; since: number }, { used: bigint }>(
  "SELECT coalesce(greatest(sum(amount), sum(sent)), 0) AS \"used\"\nFROM outflows WHERE merchant_id = $1 AND asset = $2 AND second >= $3",
  ["merchantId","asset","since"],
);

/** `remaining_caps` maps each capped asset to the base units that may still be sent, as text. */
export const readControls = many<{ since: number; merchantIds: readonly string[] }, { id: Row<'merchants'>['id']; status: Row<'merchants'>['status']; payouts_paused: Row<'settings'>['payouts_paused']; refunds_paused: Row<'settings'>['refunds_paused']; is_in_debt: boolean; remaining_caps: unknown | null }>(
  "SELECT m.id, m.status, s.payouts_paused, s.refunds_paused,\n  EXISTS (SELECT FROM balances b WHERE b.merchant_id = m.id AND b.available < 0) AS \"is_in_debt\",\n  (SELECT json_object_agg(cap.key, (cap.value::numeric - (\n    SELECT coalesce(sum(sent), 0) FROM outflows o WHERE o.merchant_id = m.id AND o.asset = cap.key AND o.second >= $1\n  ))::text) FROM jsonb_each_text(m.daily_caps) cap) AS remaining_caps\nFROM merchants m, settings s WHERE m.id = ANY($2)",
  ["since","merchantIds"],
);
