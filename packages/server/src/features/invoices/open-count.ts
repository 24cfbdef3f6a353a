// A merchant's open invoices are counted as they open and close, so that `max_open_addresses` costs no query.
import { lookupBy, type Transaction } from '../../platform/ledger/index.ts';

const ADD = `
  INSERT INTO open_invoices AS o SELECT merchant_id, sum(count) FROM json_populate_recordset(null::open_invoices, $1) GROUP BY 1
  ON CONFLICT (merchant_id) DO UPDATE SET count = o.count + excluded.count`;

export const openCountOf = lookupBy('open_invoices', ['merchant_id']);

/** For work that has not looked the count up. Work that has done so writes it with `put`, which its neighbours see for free. */
export const countOpen = (tx: Transaction, merchant_id: string, count: 1 | -1): void =>
  tx.feed(ADD, { merchant_id, count });
