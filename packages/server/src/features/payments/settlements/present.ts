import type { Schemas } from '@tillgate/contract';
import type { SettlementRow } from './store.ts';

export function presentSettlement(row: SettlementRow): Schemas['Settlement'] {
  const { id, merchant_id, amount, reference, created_at } = row;
  return { id, merchant_id, amount: Number(amount), currency: 'USD', reference, created_at: created_at.toISOString() };
}
