// How this feature reads and writes its tables. The statements are in `store.sql`.
import type { Row } from '../../platform/db/tables.ts';

export * from '../../../generated/refunds.ts';

/** A refund is its withdrawal, whose `source_id` is the refund's id, and the invoice that it belongs to. */
export type RefundRow = Row<'withdrawals'> & Pick<Row<'refunds'>, 'invoice_id'>;
