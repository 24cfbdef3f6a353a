import type { Query } from '../../platform/db/database.ts';
import type { PaymentRow, RefundRow } from '../payments/index.ts';
import { directionOf, type EntryRow } from './rows.ts';

/** The payments and refunds behind some entries. Several entries may share a payment, so keep it up to date here. */
export interface Sources {
  payments: Map<string, PaymentRow>;
  refunds: Map<string, RefundRow>;
}

async function readByIds<Row extends { id: string }>(
  query: Query,
  table: string,
  ids: string[],
): Promise<Map<string, Row>> {
  const rows = ids.length > 0 ? await query<Row>(`SELECT * FROM ${table} WHERE id = ANY($1)`, [ids]) : [];
  return new Map(rows.map((row) => [row.id, row]));
}

export async function readSources(query: Query, entries: EntryRow[]): Promise<Sources> {
  const paymentIds = entries.map(({ payment_id }) => payment_id);
  const refundIds = entries.filter((entry) => directionOf(entry) === 'credit').map(({ id }) => id);
  return {
    payments: await readByIds(query, 'payments', paymentIds),
    refunds: await readByIds(query, 'payment_refunds', refundIds),
  };
}
