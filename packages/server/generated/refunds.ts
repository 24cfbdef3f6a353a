// Written by `npm run generate`. Do not edit.
// Its source is src/features/refunds/store.sql.
import { first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findRefund = first<{ id: string; merchantId: string }, Row<'withdrawals'> & { invoice_id: Row<'refunds'>['invoice_id'] }>(
  "SELECT w.*, r.invoice_id FROM refunds r JOIN withdrawals w ON w.source_id = r.id WHERE r.id = $1 AND r.merchant_id = $2",
  ["id","merchantId"],
);

/** In the order of `ids`. */
export const readRefunds = many<{ ids: readonly string[] }, Row<'withdrawals'> & { invoice_id: Row<'refunds'>['invoice_id'] }>(
  "SELECT w.*, r.invoice_id FROM refunds r JOIN withdrawals w ON w.source_id = r.id\nWHERE w.source_id = ANY($1) ORDER BY array_position($1, w.source_id::text)",
  ["ids"],
);

export const readInvoiceOf = one<{ refundId: string }, Row<'invoices'> & { was_paid: Row<'refunds'>['was_paid'] }>(
  "SELECT i.*, r.was_paid FROM refunds r JOIN invoices i ON i.id = r.invoice_id WHERE r.id = $1",
  ["refundId"],
);
