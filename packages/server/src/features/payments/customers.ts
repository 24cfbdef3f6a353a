import type { Standing } from '@tillgate/rails/processor';
import type { Query } from '../../platform/db/database.ts';
import { HOUSE, type Lookup, lookupBy, type Transaction } from '../../platform/ledger/index.ts';
import { newId, randomText } from '../../platform/runtime/ids.ts';
import type { Refusal, Refuse } from '../../platform/runtime/refusal.ts';
import type { MerchantRow } from '../operator/index.ts';
import type { Deps } from './deps.ts';
import type { CustomerRow, PaymentRow } from './rows.ts';

export type StandingError = 'CUSTOMER_BLOCKED' | 'REVERIFICATION_REQUIRED' | 'KYC_REQUIRED';

const byEmail = lookupBy('customers', ['email', 'merchant_id']);

export const customerByEmail = (merchantId: string, email: string): Lookup<CustomerRow> =>
  byEmail(email.toLowerCase(), merchantId);

export async function findCustomer(query: Query, merchantId: string, email: string): Promise<CustomerRow | undefined> {
  const values = [email.toLowerCase(), merchantId];
  return (await query<CustomerRow>('SELECT * FROM customers WHERE email = $1 AND merchant_id = $2', values))[0];
}

export const customerOf = async (query: Query, payment: PaymentRow): Promise<CustomerRow> =>
  (await findCustomer(query, payment.merchant_id, payment.customer_email)) as CustomerRow;

export function addCustomer(deps: Deps, tx: Transaction, merchantId: string, address: string): CustomerRow {
  const email = address.toLowerCase();
  const row: CustomerRow = {
    id: newId('cus'),
    merchant_id: merchantId,
    sequence: tx.nextSequence(HOUSE),
    email,
    status: deps.rails.processor?.standingOf(email) ?? 'active',
    kyc_verified: false,
    verification_token: randomText(32),
    created_at: tx.now,
  };
  tx.insert('customers', row);
  return row;
}

/** What stands in the way of this customer paying this much. */
export function standingOf(
  { kyc_threshold }: Pick<MerchantRow, 'kyc_threshold'>,
  { status, kyc_verified }: CustomerRow,
  amount: bigint,
): Standing | undefined {
  if (status !== 'active') return status;
  return !kyc_verified && kyc_threshold !== null && amount > kyc_threshold ? 'kyc_required' : undefined;
}

export const verificationUrl = ({ publicUrl }: Deps, customer: CustomerRow): string =>
  `${publicUrl}/verify/${customer.verification_token}`;

export function refuseStanding(
  deps: Deps,
  customer: CustomerRow,
  standing: Standing,
  refuse: Refuse<StandingError>,
  processorUrl: string | null = null,
): Refusal {
  const url = processorUrl ?? verificationUrl(deps, customer);
  if (standing === 'blocked') return refuse('CUSTOMER_BLOCKED');
  if (standing === 'kyc_required') return refuse('KYC_REQUIRED', { kyc_url: url });
  return refuse('REVERIFICATION_REQUIRED', { verification_url: url });
}
