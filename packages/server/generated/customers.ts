// Written by `npm run generate`. Do not edit.
// Its source is src/features/payments/customers/store.sql.
import { first, many } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findById = first<{ id: string }, Row<'customers'>>(
  "SELECT * FROM customers WHERE id = $1",
  ["id"],
);

export const findByLowerCaseEmail = first<{ email: string; merchantId: string }, Row<'customers'>>(
  "SELECT * FROM customers WHERE email = $1 AND merchant_id = $2",
  ["email","merchantId"],
);

export const findByVerificationToken = first<{ token: string }, Row<'customers'> & { merchant_name: Row<'merchants'>['name'] }>(
  "SELECT c.*, m.name AS merchant_name FROM customers c JOIN merchants m ON m.id = c.merchant_id WHERE verification_token = $1",
  ["token"],
);

export const markVerified = many<{ id: string }, object>(
  "UPDATE customers SET status = 'active', kyc_verified = true WHERE id = $1 AND status <> 'blocked'",
  ["id"],
);

/** Deletes a customer whose only payments never reached the processor, and were never shown to the merchant. */
export const deleteUnused = many<{ id: string }, object>(
  "DELETE FROM customers c WHERE id = $1 AND status = 'active' AND NOT kyc_verified AND NOT EXISTS (\n  SELECT FROM payments WHERE customer_id = c.id\n    AND (sequence IS NOT NULL OR failure->>'code' IS DISTINCT FROM 'processor_unavailable'))",
  ["id"],
);
