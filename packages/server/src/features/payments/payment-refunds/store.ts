import type { Row } from '../../../platform/db/tables.ts';
import { lookupBy } from '../../../platform/ledger/index.ts';

export * from '../../../../generated/payment-refunds.ts';

export type RefundRow = Row<'payment_refunds'>;

export const refundById = lookupBy('payment_refunds', ['id']);
