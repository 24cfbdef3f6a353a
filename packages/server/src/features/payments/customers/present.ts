import type { Schemas } from '@tillgate/contract';
import type { CustomerRow } from './store.ts';

export function presentCustomer(row: CustomerRow): Schemas['Customer'] {
  const { id, merchant_id, email, status, kyc_verified } = row;
  return { id, merchant_id, email, status, kyc_verified, created_at: row.created_at.toISOString() };
}
