// A customer's status, and what it stops. The operator may set any status from any other, so there is no table of changes.

import { HOUSE, type Transaction } from '../../../platform/ledger/index.ts';
import { newId, randomText } from '../../../platform/runtime/ids.ts';
import type { Refusal, Refuse } from '../../../platform/runtime/refusal.ts';
import type { MerchantRow } from '../../operator/index.ts';
import type { PaymentRails } from '../rails.ts';
import type { CustomerRow } from './store.ts';

type Restriction = Exclude<CustomerRow['status'], 'active'>;
export type RestrictionError = 'CUSTOMER_BLOCKED' | 'REVERIFICATION_REQUIRED' | 'KYC_REQUIRED';

export function addCustomer(
  { processor }: PaymentRails,
  tx: Transaction,
  merchantId: string,
  address: string,
): CustomerRow {
  const email = address.toLowerCase();
  const row: CustomerRow = {
    id: newId('cus'),
    merchant_id: merchantId,
    sequence: tx.nextSequence(HOUSE),
    email,
    status: processor?.standingOf(email) ?? 'active',
    kyc_verified: false,
    verification_token: randomText(32),
    created_at: tx.now,
  };
  tx.insert('customers', row);
  return row;
}

/** Why this customer may not pay this amount, if they may not. */
export function restrictionOf(
  { kyc_threshold }: Pick<MerchantRow, 'kyc_threshold'>,
  { status, kyc_verified }: CustomerRow,
  amount: bigint,
): Restriction | undefined {
  if (status !== 'active') return status;
  return !kyc_verified && kyc_threshold !== null && amount > kyc_threshold ? 'kyc_required' : undefined;
}

export const verificationUrl = (publicUrl: string, customer: CustomerRow): string =>
  `${publicUrl}/verify/${customer.verification_token}`;

export function refuseRestricted(
  publicUrl: string,
  customer: CustomerRow,
  restriction: Restriction,
  refuse: Refuse<RestrictionError>,
  processorUrl: string | null = null,
): Refusal {
  const url = processorUrl ?? verificationUrl(publicUrl, customer);
  if (restriction === 'blocked') return refuse('CUSTOMER_BLOCKED');
  if (restriction === 'kyc_required') return refuse('KYC_REQUIRED', { kyc_url: url });
  return refuse('REVERIFICATION_REQUIRED', { verification_url: url });
}

export function checkCustomer(
  publicUrl: string,
  merchant: MerchantRow,
  customer: CustomerRow,
  amount: bigint,
  refuse: Refuse<RestrictionError>,
): void {
  const restriction = restrictionOf(merchant, customer, amount);
  if (restriction) throw refuseRestricted(publicUrl, customer, restriction, refuse);
}
