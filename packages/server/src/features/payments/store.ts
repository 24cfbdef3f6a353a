import { findPayment } from '../../../generated/payments.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Listing } from '../../platform/db/paging.ts';
import type { Row } from '../../platform/db/tables.ts';
import { lookupBy } from '../../platform/ledger/index.ts';
import { required } from '../../platform/runtime/required.ts';

export * from '../../../generated/payments.ts';

export type PaymentRow = Row<'payments'>;
export type Failure = NonNullable<PaymentRow['failure']>;

export const paymentById = lookupBy('payments', ['id']);
export const barByAccount = lookupBy('barred_accounts', ['merchant_id', 'fingerprint']);

/** A payment has no sequence until its merchant is told of it. */
export const VISIBLE = { from: 'payments', only: ['sequence IS NOT NULL'] } satisfies Listing<'payments'>;

export const isVisibleTo = (merchantId: string, row: PaymentRow | undefined): row is PaymentRow =>
  row?.merchant_id === merchantId && row.sequence !== null;

/** An attempt's reference is its payment's id, a dot, and a suffix of its own. */
export const findByReference = (query: Query, reference: string): Promise<PaymentRow | undefined> =>
  findPayment(query, { id: required(reference.split('.')[0]) });
