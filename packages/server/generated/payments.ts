// Written by `npm run generate`. Do not edit.
// Its source is src/features/payments/store.sql.
import { feed, first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findPayment = first<{ id: string }, Row<'payments'>>(
  "SELECT * FROM payments WHERE id = $1",
  ["id"],
);

export const findByProcessorId = first<{ processorId?: string | null }, Row<'payments'>>(
  "SELECT * FROM payments WHERE processor_id = $1",
  ["processorId"],
);

export const findByCheckoutToken = first<{ token: string }, Row<'payments'>>(
  "SELECT * FROM payments WHERE checkout_token = $1",
  ["token"],
);

/** A failed payment frees its order_id, so that the customer can try another card. */
export const findByOrderId = first<{ merchantId: string; orderId: string }, { id: Row<'payments'>['id'] }>(
  "SELECT id FROM payments WHERE merchant_id = $1 AND order_id = $2 AND status <> 'failed' LIMIT 1",
  ["merchantId","orderId"],
);

export const readDuePayments = many<{ now: Date; worker: string; limit: number }, Row<'payments'>>(
  "SELECT * FROM payments\nWHERE check_at <= $1 AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $2)\nORDER BY check_at LIMIT $3",
  ["now","worker","limit"],
);

export const deleteUnfiledEntries = many<{ ids: readonly string[] }, { id: Row<'ach_entries'>['id'] }>(
  "DELETE FROM ach_entries WHERE id = ANY($1) AND file_id IS NULL RETURNING id",
  ["ids"],
);

export const barAccount = feed<'barred_accounts'>("INSERT INTO barred_accounts SELECT * FROM json_populate_recordset(null::barred_accounts, $1) ON CONFLICT DO NOTHING");

export const deleteBar = first<{ merchantId: string; fingerprint?: string | null }, { ach_return_code: Row<'barred_accounts'>['ach_return_code'] }>(
  "DELETE FROM barred_accounts WHERE merchant_id = $1 AND fingerprint = $2 RETURNING ach_return_code",
  ["merchantId","fingerprint"],
);

export const findFlags = many<{ identities: readonly string[] }, { identity: Row<'ach_flags'>['identity'] }>(
  "SELECT identity FROM ach_flags WHERE identity = ANY($1)",
  ["identities"],
);

export const findSandboxRecord = first<{ reference: string }, { record: Row<'sandbox_processor'>['record'] }>(
  "SELECT record FROM sandbox_processor WHERE reference = $1",
  ["reference"],
);

/** Gives the earlier record if the reference already has one. */
export const insertSandboxRecord = one<{ reference: string; record: string }, { record: Row<'sandbox_processor'>['record'] }>(
  "INSERT INTO sandbox_processor AS s VALUES ($1, $2)\nON CONFLICT (reference) DO UPDATE SET record = s.record RETURNING record",
  ["reference","record"],
);

export const readClaims = many<void, { merchant_id: string; asset: string; account: string; amount: bigint }>(
  "SELECT merchant_id AS \"merchant_id\", 'USD' AS \"asset\", 'pending' AS \"account\", sum(amount) AS \"amount\"\nFROM payments WHERE funds = 'pending' GROUP BY 1\nUNION ALL SELECT merchant_id, 'USD', 'held', sum(amount) FROM payment_refunds WHERE status = 'processing' GROUP BY 1",
  [],
);
