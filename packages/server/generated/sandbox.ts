// Written by `npm run generate`. Do not edit.
// Its source is src/features/sandbox/store.sql.
import { first, many } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const findDeposit = first<{ txHash: string }, Row<'deposits'>>(
  "SELECT * FROM deposits WHERE tx_hash = $1",
  ["txHash"],
);

export const findOwnedAddress = first<{ address: string; merchantId: string }, { address: Row<'addresses'>['address'] }>(
  "SELECT address FROM addresses WHERE address = $1 AND merchant_id = $2",
  ["address","merchantId"],
);

export const advanceClock = many<{ ms: number }, object>(
  "UPDATE settings SET clock_offset_ms = clock_offset_ms + $1",
  ["ms"],
);

export const armFaults = many<{ faults: string }, object>(
  "UPDATE settings SET faults = faults || $1",
  ["faults"],
);

/** Always fails. */
export const divideByZero = many<void, { never: number | null }>(
  "SELECT 1 / 0 AS never",
  [],
);
