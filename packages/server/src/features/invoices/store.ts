// How this feature reads and writes its tables. The statements are in `store.sql`.
import { findInvoice } from '../../../generated/invoices.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Row } from '../../platform/db/tables.ts';
import { lookupBy } from '../../platform/ledger/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';

export * from '../../../generated/invoices.ts';

export type InvoiceRow = Row<'invoices'>;

export const byOrderId = lookupBy('invoices', ['merchant_id', 'order_id']);
/** A merchant's open invoices are counted as they open and close, so that `max_open_addresses` costs no query. */
export const openCountOf = lookupBy('open_invoices', ['merchant_id']);

export async function readInvoice(
  query: Query,
  merchantId: string,
  id: string,
  refuse: Refuse<'INVOICE_NOT_FOUND'>,
): Promise<InvoiceRow> {
  const row = await findInvoice(query, { id, merchantId });
  if (!row) throw refuse('INVOICE_NOT_FOUND');
  return row;
}
