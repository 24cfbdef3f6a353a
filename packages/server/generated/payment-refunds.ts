// Written by `npm run generate`. Do not edit.
// Its source is src/features/payments/payment-refunds/store.sql.
import { first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const readRefund = one<{ id: string }, Row<'payment_refunds'>>(
  "SELECT * FROM payment_refunds WHERE id = $1",
  ["id"],
);

export const readProcessingRefunds = many<{ paymentId: string }, Row<'payment_refunds'>>(
  "SELECT * FROM payment_refunds WHERE payment_id = $1 AND status = 'processing'",
  ["paymentId"],
);

export const readDueRefunds = many<{ now: Date; worker: string; limit: number }, Row<'payment_refunds'>>(
  "SELECT * FROM payment_refunds\nWHERE check_at <= $1 AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $2)\nORDER BY check_at LIMIT $3",
  ["now","worker","limit"],
);

export const findByProcessorId = first<{ processorId: string }, { id: Row<'payment_refunds'>['id'] }>(
  "SELECT id FROM payment_refunds WHERE processor_id = $1",
  ["processorId"],
);

export const readProcessorIds = many<{ paymentId: string }, { processor_id: NonNullable<Row<'payment_refunds'>['processor_id']> }>(
  "SELECT processor_id AS \"processor_id\" FROM payment_refunds WHERE payment_id = $1 AND processor_id IS NOT NULL",
  ["paymentId"],
);
