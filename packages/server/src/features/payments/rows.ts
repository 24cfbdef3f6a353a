import type { Schemas } from '@tillgate/contract';
import type { Challenge } from '@tillgate/rails/processor';
import type { Query } from '../../platform/db/database.ts';
import { lookupBy } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';

export type Failure = NonNullable<Schemas['PaymentFailure']>;

/** The columns are explained in the migration. */
export interface PaymentRow {
  id: string;
  merchant_id: string;
  sequence: number | null;
  customer_id: string;
  customer_email: string;
  status: Schemas['PaymentStatus'];
  funds: 'none' | 'pending' | 'settled' | 'reversed';
  amount: bigint;
  fee: bigint;
  amount_refunded: bigint;
  amount_refunding: bigint;
  description: string | null;
  metadata: Record<string, unknown>;
  checkout_token: string | null;
  hosted_url: string | null;
  method: Schemas['PaymentMethod'];
  fingerprint: string | null;
  sealed_account: string | null;
  reference: string | null;
  sent_at: Date | null;
  processor_id: string | null;
  challenge: Challenge | null;
  failure: Failure | null;
  action_url: string | null;
  dispute: 'disputed' | 'dispute_won' | 'dispute_lost' | null;
  settles_at: Date | null;
  check_at: Date | null;
  created_at: Date;
}

export interface RefundRow {
  id: string;
  merchant_id: string;
  sequence: number;
  payment_id: string;
  amount: bigint;
  status: Schemas['PaymentRefund']['status'];
  failure: Failure | null;
  sent_at: Date;
  is_acknowledged: boolean;
  processor_id: string | null;
  check_at: Date | null;
  created_at: Date;
}

export interface CustomerRow extends Omit<Schemas['Customer'], 'created_at'> {
  sequence: number;
  verification_token: string;
  created_at: Date;
}

export interface SettlementRow {
  id: string;
  merchant_id: string;
  sequence: number;
  amount: bigint;
  reference: string;
  created_at: Date;
}

export const paymentById = lookupBy('payments', ['id']);

export const readPayment = async (query: Query, id: string): Promise<PaymentRow | undefined> =>
  (await query<PaymentRow>('SELECT * FROM payments WHERE id = $1', [id]))[0];

/** An attempt's reference is its payment's id, a dot, and something of its own. */
export const paymentIdOf = (reference: string): string => reference.split('.')[0] as string;

export const isVisibleTo = (merchantId: string, row: PaymentRow | undefined): row is PaymentRow =>
  row?.merchant_id === merchantId && row.sequence !== null;

export const failureOf = (code: Failure['code']): Failure => ({ code, ach_return_code: null });

export function presentPayment({ publicUrl }: Deps, row: PaymentRow): Schemas['Payment'] {
  const checkoutUrl = row.checkout_token && `${publicUrl}/checkout/${row.checkout_token}`;
  const challenge = row.status === 'requires_method' ? row.challenge : null;
  return {
    id: row.id,
    sequence: Number(row.sequence),
    status: row.status,
    amount: Number(row.amount),
    currency: 'USD',
    fee: Number(row.fee),
    amount_refunded: Number(row.amount_refunded),
    customer_id: row.customer_id,
    customer_email: row.customer_email,
    method: row.method,
    checkout_url: checkoutUrl,
    next_action: challenge && {
      type: 'three_d_secure',
      url: challenge.url ?? String(checkoutUrl),
      creq: challenge.creq ?? null,
    },
    failure: row.failure,
    description: row.description,
    metadata: row.metadata,
    settles_at: row.settles_at?.toISOString() ?? null,
    created_at: row.created_at.toISOString(),
  };
}

export function presentRefund(row: RefundRow): Schemas['PaymentRefund'] {
  const { id, payment_id, status, failure } = row;
  return { id, payment_id, status, amount: Number(row.amount), failure, created_at: row.created_at.toISOString() };
}

export function presentCustomer({
  id,
  merchant_id,
  email,
  status,
  kyc_verified,
  created_at,
}: CustomerRow): Schemas['Customer'] {
  return { id, merchant_id, email, status, kyc_verified, created_at: created_at.toISOString() };
}

export function presentSettlement({
  id,
  merchant_id,
  amount,
  reference,
  created_at,
}: SettlementRow): Schemas['Settlement'] {
  return { id, merchant_id, amount: Number(amount), currency: 'USD', reference, created_at: created_at.toISOString() };
}
