// Written by `npm run generate`. Do not edit.
// Its source is src/features/energy/store.sql.
import { first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findOrder = first<{ id: string }, Row<'energy_orders'>>(
  "SELECT * FROM energy_orders WHERE id = $1",
  ["id"],
);

/** A claim does not take the merchant's lock, so this lock on the row keeps it out. */
export const lockOrder = one<{ id: string }, Row<'energy_orders'>>(
  "SELECT * FROM energy_orders WHERE id = $1 FOR UPDATE",
  ["id"],
);

export const findByNeed = first<{ id: string }, Row<'energy_orders'>>(
  "SELECT * FROM energy_orders WHERE need_id = $1",
  ["id"],
);

export const findByReference = first<{ reference: string }, { id: Row<'energy_orders'>['id'] }>(
  "SELECT id FROM energy_orders WHERE reference = $1",
  ["reference"],
);

export const readDue = many<{ worker: string; limit: number }, Row<'energy_orders'>>(
  "SELECT * FROM energy_orders\nWHERE status = 'pending' AND next_call_at <= now() AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $1)\nORDER BY next_call_at LIMIT $2",
  ["worker","limit"],
);

/** Counts the next call and takes a lease on the order, if it is due and has not changed since it was read. */
export const claimCall = first<{ now: Date; terms?: string | null; leaseMs: number; id: string; provider: string; calls: number }, Row<'energy_orders'>>(
  "UPDATE energy_orders SET calls = calls + 1, sent_at = coalesce(sent_at, $1), unsure_terms = $2,\n  next_call_at = now() + $3 * interval '1 ms'\nWHERE id = $4 AND status = 'pending' AND routes->0->>'provider' = $5 AND calls = $6 AND next_call_at <= now()\nRETURNING *",
  ["now","terms","leaseMs","id","provider","calls"],
);

export const scheduleCall = many<{ inMs: number; id: string }, object>(
  "UPDATE energy_orders SET next_call_at = clock_timestamp() + $1 * interval '1 ms' WHERE id = $2",
  ["inMs","id"],
);

export const scheduleFirstCall = many<{ inMs: number; id: string }, object>(
  "UPDATE energy_orders SET next_call_at = clock_timestamp() + $1 * interval '1 ms' WHERE id = $2 AND calls = 0",
  ["inMs","id"],
);

/** The update changes nothing, but makes the statement return the earlier row. */
export const recordSandboxSale = one<{ reference: string; amount: number; cost_sun: number }, { amount: Row<'sandbox_energy_sales'>['amount']; cost_sun: Row<'sandbox_energy_sales'>['cost_sun'] }>(
  "INSERT INTO sandbox_energy_sales AS s (reference, amount, cost_sun) VALUES ($1, $2, $3)\nON CONFLICT (reference) DO UPDATE SET amount = s.amount RETURNING amount, cost_sun",
  ["reference","amount","cost_sun"],
);

export const readClaims = many<{ asset: string; house: string }, { merchant_id: Row<'energy_orders'>['merchant_id']; asset: string; account: string; amount: bigint }>(
  "SELECT merchant_id, $1::text AS \"asset\", 'held' AS \"account\", sum(cost) AS \"amount\"\nFROM energy_orders WHERE status = 'pending' AND merchant_id <> $2 GROUP BY 1",
  ["asset","house"],
);
