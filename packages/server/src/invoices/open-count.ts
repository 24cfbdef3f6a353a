// A merchant's open invoices are counted as they open and close, so that `max_open_addresses` costs no query.
import { type Lookup, lookupBy, type Transaction } from '../ledger/index.ts';
import type { MerchantRow } from '../operator/index.ts';

type Count = { count: number };

/** More than the invoices that one commit can make. */
const MARGIN = 1000;

const ADD = `
  INSERT INTO open_invoices AS o SELECT merchant_id, sum(count) FROM json_populate_recordset(null::open_invoices, $1) GROUP BY 1
  ON CONFLICT (merchant_id) DO UPDATE SET count = o.count + excluded.count`;

const byMerchant = lookupBy<Count>('open_invoices', ['merchant_id']);

export const countOpen = (tx: Transaction, merchant_id: string, count: 1 | -1): void =>
  tx.feed(ADD, { merchant_id, count });

/** The count as the commit began. It has the new invoice's identity, so that a merchant's requests may share a commit. */
export const lookUpOpen = (merchantId: string, invoiceId: string): Lookup<Count> => ({
  ...byMerchant(merchantId),
  identity: invoiceId,
});

/** Only near the limit does it matter what the neighbours in this commit have added. */
export async function hasRoom(tx: Transaction, merchant: MerchantRow, atStart: Lookup<Count>): Promise<boolean> {
  if ((atStart.row?.count ?? 0) + MARGIN < merchant.max_open_addresses) return true;
  const [open] = await tx.query<Count>('SELECT count FROM open_invoices WHERE merchant_id = $1', [merchant.id]);
  return (open?.count ?? 0) < merchant.max_open_addresses;
}
