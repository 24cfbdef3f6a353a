// Written by `npm run generate`. Do not edit.
// Its source is src/features/invoices/store.sql.
import { feed, first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findInvoice = first<{ id: string; merchantId: string }, Row<'invoices'>>(
  "SELECT * FROM invoices WHERE id = $1 AND merchant_id = $2",
  ["id","merchantId"],
);

export const readByIds = many<{ ids: readonly string[] }, Row<'invoices'>>(
  "SELECT * FROM invoices WHERE id = ANY($1) ORDER BY id",
  ["ids"],
);

export const readByAddresses = many<{ addresses: readonly string[] }, Row<'invoices'>>(
  "SELECT * FROM invoices WHERE address = ANY($1) ORDER BY id",
  ["addresses"],
);

export const readOwingFees = many<{ merchantId: string; asset: string }, Row<'invoices'>>(
  "SELECT * FROM invoices WHERE merchant_id = $1 AND asset = $2 AND fee_taken < fee ORDER BY id",
  ["merchantId","asset"],
);

export const readDeposits = many<{ addresses: readonly string[] }, Row<'deposits'>>(
  "SELECT * FROM deposits WHERE address = ANY($1)",
  ["addresses"],
);

/** An invoice that is confirming is left out, because each confirmation of its deposits revises it. A database from the first release can also hold a fee that is owed although the balance covers it. */
export const readDue = many<{ now: Date; worker: string; limit: number }, { id: string; merchant_id: string }>(
  "(SELECT id AS \"id\", merchant_id AS \"merchant_id\" FROM invoices WHERE status IN ('awaiting_deposit', 'underpaid') AND expires_at <= $1\n  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $2) ORDER BY expires_at LIMIT $3)\nUNION (SELECT id, merchant_id FROM invoices JOIN balances USING (merchant_id, asset) WHERE fee_taken < fee AND available > 0\n  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $2) LIMIT $3)",
  ["now","worker","limit"],
);

/** For work that has not looked the count up. Work that has done so writes it with `put`, which the rest of its commit sees. */
export const addToOpenCount = feed<'open_invoices'>("INSERT INTO open_invoices AS o SELECT merchant_id, sum(count) FROM json_populate_recordset(null::open_invoices, $1) GROUP BY 1\nON CONFLICT (merchant_id) DO UPDATE SET count = o.count + excluded.count");

/** Recomputes what invoices store of their deposits, fees and refunds, and the count of open ones. */
export const findProblems = many<{ openStatuses: readonly string[] }, { merchant_id: string | null; message: string }>(
  "WITH arrived AS (\n  SELECT address, asset, sum(amount) FILTER (WHERE status = 'confirmed') AS confirmed, sum(amount) FILTER (WHERE status = 'confirming') AS confirming\n  FROM deposits GROUP BY 1, 2\n), charged AS (\n  SELECT source_id AS id, sum(amount) AS fees FROM ledger_entries WHERE account = 'fees' AND source_id LIKE 'inv%' GROUP BY 1\n), returned AS (\n  SELECT invoice_id AS id, sum(w.amount) AS refunds FROM refunds r JOIN withdrawals w ON w.source_id = r.id WHERE w.status <> 'failed' GROUP BY 1\n), counted AS (\n  SELECT merchant_id, count(*) AS found FROM invoices WHERE status = ANY($1) GROUP BY 1\n)\nSELECT merchant_id, format('%s has %s %s, but its rows add up to %s', id, stored, name, coalesce(found, 0)) AS \"message\"\nFROM invoices LEFT JOIN arrived USING (address, asset) LEFT JOIN charged USING (id) LEFT JOIN returned USING (id), LATERAL (\n  VALUES ('received', received, confirmed), ('pending', pending, confirming), ('taken as its fee', fee_taken, fees), ('refunded', refunded, refunds)\n) sums (name, stored, found) WHERE stored <> coalesce(found, 0)\nUNION ALL\nSELECT merchant_id, format('%s invoices are counted as open, but %s are', coalesce(count, 0), coalesce(found, 0))\nFROM open_invoices FULL JOIN counted USING (merchant_id) WHERE coalesce(count, 0) <> coalesce(found, 0)\nLIMIT 100",
  ["openStatuses"],
);

export const reserveAddresses = many<{ family: string; count: number }, { address: Row<'addresses'>['address'] }>(
  "WITH chosen AS MATERIALIZED (\n  SELECT address FROM addresses WHERE family = $1 AND merchant_id IS NULL AND NOT is_reserved\n  ORDER BY derivation_index LIMIT $2 FOR UPDATE SKIP LOCKED\n)\nUPDATE addresses SET is_reserved = true WHERE address = ANY(ARRAY(SELECT address FROM chosen)) RETURNING address",
  ["family","count"],
);

export const nextIndexes = many<{ sequence: string; count: number }, { index: number }>(
  "SELECT nextval($1) AS \"index\" FROM generate_series(1, $2)",
  ["sequence","count"],
);

export const addAddresses = many<{ family: string; isReserved: boolean; addresses: readonly string[]; indexes: readonly number[] }, object>(
  "INSERT INTO addresses (address, derivation_index, family, is_reserved)\nSELECT *, $1::text, $2::boolean FROM unnest($3::text[], $4::integer[])",
  ["family","isReserved","addresses","indexes"],
);

export const assignAddress = feed<'addresses'>("UPDATE addresses a SET merchant_id = r.merchant_id FROM json_populate_recordset(null::addresses, $1) r WHERE a.address = r.address");

export const findFirstReady = first<{ family: string }, Row<'addresses'>>(
  "SELECT * FROM addresses WHERE family = $1 AND merchant_id IS NULL AND NOT is_reserved ORDER BY derivation_index LIMIT 1",
  ["family"],
);

export const countReady = one<{ family: string }, { count: number }>(
  "SELECT count(*) AS \"count\" FROM addresses WHERE family = $1 AND merchant_id IS NULL AND NOT is_reserved",
  ["family"],
);

export const deleteReady = many<{ family: string }, object>(
  "DELETE FROM addresses WHERE family = $1 AND merchant_id IS NULL AND NOT is_reserved",
  ["family"],
);
