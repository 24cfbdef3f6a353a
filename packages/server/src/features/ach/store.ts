import { readPayments, readRefunds } from '../../../generated/ach.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Listing } from '../../platform/db/paging.ts';
import type { Row } from '../../platform/db/tables.ts';
import { HOUSE } from '../../platform/ledger/index.ts';

export * from '../../../generated/ach.ts';

export type EntryRow = Row<'ach_entries'>;
export type FileRow = Row<'ach_files'>;
export type FlagRow = Row<'ach_flags'>;

/** A list leaves out the content, which may be large. */
export const FILES = {
  from: 'ach_files',
  book: HOUSE,
  columns: ['id', 'effective_date', 'entry_count', 'debit_amount', 'credit_amount', 'created_at'],
} satisfies Listing<'ach_files'>;

/** A debit has the id of its payment, and a credit that of its refund. */
export const directionOf = ({ id, payment_id }: EntryRow): 'debit' | 'credit' =>
  id === payment_id ? 'debit' : 'credit';

/** The payments and refunds behind some entries. Several entries may share a payment, so keep it up to date here. */
export interface Sources {
  payments: Map<string, Row<'payments'>>;
  refunds: Map<string, Row<'payment_refunds'>>;
}

export async function readSources(query: Query, entries: EntryRow[]): Promise<Sources> {
  const paymentIds = entries.map(({ payment_id }) => payment_id);
  const refundIds = entries.filter((entry) => directionOf(entry) === 'credit').map(({ id }) => id);
  const payments = paymentIds.length > 0 ? await readPayments(query, { ids: paymentIds }) : [];
  const refunds = refundIds.length > 0 ? await readRefunds(query, { ids: refundIds }) : [];
  return {
    payments: new Map(payments.map((row) => [row.id, row])),
    refunds: new Map(refunds.map((row) => [row.id, row])),
  };
}
