// Written by `npm run generate`. Do not edit.
// Its source is src/features/checkout/store.sql.
import { first, many } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findByToken = first<{ token: string }, Row<'invoices'> & { merchant_name: Row<'merchants'>['name']; merchant_status: Row<'merchants'>['status'] }>(
  "SELECT i.*, m.name AS merchant_name, m.status AS merchant_status\nFROM invoices i JOIN merchants m ON m.id = i.merchant_id WHERE token = $1",
  ["token"],
);

export const readDeposits = many<{ address: string }, Row<'deposits'>>(
  "SELECT * FROM deposits WHERE address = $1 ORDER BY sequence",
  ["address"],
);
