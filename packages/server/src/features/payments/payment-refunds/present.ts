import type { Schemas } from '@tillgate/contract';
import type { RefundRow } from './store.ts';

export function presentRefund(row: RefundRow): Schemas['PaymentRefund'] {
  const { id, payment_id, status, failure } = row;
  return { id, payment_id, status, amount: Number(row.amount), failure, created_at: row.created_at.toISOString() };
}
