// Written by `npm run generate`. Do not edit.
// Its source is src/features/custody/store.sql.
import { feed, first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const queueSweep = feed<'sweeps'>("INSERT INTO sweeps AS s (address, asset, network, amount, due_at_ms)\nSELECT address, asset, network, sum(amount), 0 FROM json_populate_recordset(null::sweeps, $1) GROUP BY 1, 2, 3\nON CONFLICT (address, asset) DO UPDATE SET amount = s.amount + excluded.amount, due_at_ms = 0, revision = s.revision + 1");

/** An amount that was too small to sweep is due again (`is_needed`) while withdrawals wait for the hot wallet, if it covers a withdrawal's fee. An address with an open sweep or top-up is left out. */
export const readDueSweeps = many<{ network: string; nowMs: number; worker: string; limit: number }, { id: string; address: string; asset: string; network: string; amount: bigint; revision: number; derivation_index: Row<'addresses'>['derivation_index']; is_needed: boolean }>(
  "WITH needed AS (\n  SELECT asset, max(fee) AS fee FROM withdrawals\n  WHERE network = $1 AND status = 'pending' AND NOT is_signed AND delay_reason LIKE 'The hot wallet is low%' GROUP BY asset\n)\nSELECT s.asset || ' ' || s.address AS \"id\", s.address AS \"address\", s.asset AS \"asset\", s.network AS \"network\",\n  s.amount AS \"amount\", s.revision AS \"revision\", a.derivation_index, s.amount > coalesce(n.fee, s.amount) AS \"is_needed\"\nFROM (\n  SELECT * FROM sweeps WHERE network = $1 AND due_at_ms <= $2\n  UNION ALL SELECT s.* FROM sweeps s JOIN needed n USING (asset) WHERE due_at_ms IS NULL AND amount > n.fee\n) s JOIN addresses a USING (address) LEFT JOIN needed n USING (asset)\nWHERE NOT (EXISTS (SELECT FROM chain_sends c WHERE c.network = $1 AND c.from_address = s.address AND c.is_open)\n    OR EXISTS (SELECT FROM chain_sends c WHERE c.network = $1 AND c.to_address = s.address AND c.purpose = 'top_up' AND c.is_open))\n  AND s.asset || ' ' || s.address NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $3)\nORDER BY s.due_at_ms, s.amount DESC LIMIT $4",
  ["network","nowMs","worker","limit"],
);

/** A sweep or a top-up of this address that has yet to end. */
export const findOpenSend = first<{ network: string; address: string }, { id: string | null }>(
  "SELECT id FROM chain_sends WHERE network = $1 AND from_address = $2 AND is_open\nUNION ALL SELECT id FROM chain_sends WHERE network = $1 AND to_address = $2 AND purpose = 'top_up' AND is_open\nLIMIT 1",
  ["network","address"],
);

export const findLastSend = first<{ network: string; address: string }, Row<'chain_sends'>>(
  "SELECT * FROM chain_sends WHERE network = $1 AND from_address = $2 ORDER BY nonce DESC LIMIT 1",
  ["network","address"],
);

/** Money that the books do not know, or that is not yet confirmed, is no part of this, and so is never swept. */
export const readRecordedBalance = one<{ address: string; asset: string; network: string }, { recorded: bigint }>(
  "SELECT coalesce(sum(amount), 0) AS \"recorded\" FROM (\n  SELECT amount FROM deposits WHERE address = $1 AND asset = $2 AND status = 'confirmed'\n  UNION ALL SELECT CASE kind WHEN 'funding' THEN amount ELSE -amount END FROM house_movements WHERE address = $1 AND asset = $2\n  UNION ALL SELECT amount FROM chain_sends WHERE to_address = $1 AND asset = $2 AND purpose = 'top_up' AND has_moved\n  UNION ALL SELECT -amount FROM chain_sends WHERE network = $3 AND from_address = $1 AND asset = $2 AND has_moved\n) parts",
  ["address","asset","network"],
);

export const updateSweep = many<{ amount: bigint; reason?: string | null; dueAtMs?: number | null; address: string; asset: string; revision: number }, object>(
  "UPDATE sweeps SET amount = $1, reason = $2, due_at_ms = $3\nWHERE address = $4 AND asset = $5 AND revision = $6",
  ["amount","reason","dueAtMs","address","asset","revision"],
);

export const deleteSweep = many<{ address: string; asset: string; revision: number }, object>(
  "DELETE FROM sweeps WHERE address = $1 AND asset = $2 AND revision = $3",
  ["address","asset","revision"],
);

export const readWaitingSweeps = many<{ network: string; limit: number }, Row<'sweeps'>>(
  "SELECT * FROM sweeps WHERE network = $1 AND due_at_ms IS NOT NULL ORDER BY due_at_ms LIMIT $2",
  ["network","limit"],
);

export const readTotals = one<{ asset: string; network: string }, { unswept: bigint; waiting: bigint; fees: bigint }>(
  "SELECT (SELECT coalesce(sum(amount), 0) FROM sweeps WHERE asset = $1) AS \"unswept\",\n  (SELECT coalesce(sum(amount), 0) FROM withdrawals WHERE network = $2 AND asset = $1 AND status = 'pending' AND NOT is_signed) AS \"waiting\",\n  (SELECT coalesce(sum(amount), 0) FROM house_movements WHERE network = $2 AND asset = $1 AND kind = 'network_fee') AS \"fees\"",
  ["asset","network"],
);

export const readOpenUnknown = many<{ network: string; limit: number }, Row<'unknown_transactions'>>(
  "SELECT * FROM unknown_transactions WHERE network = $1 AND is_open ORDER BY height, nonce LIMIT $2",
  ["network","limit"],
);

export const closeUnknown = first<{ network: string; hash: string }, Row<'unknown_transactions'>>(
  "UPDATE unknown_transactions SET is_open = false WHERE network = $1 AND tx_hash = $2 AND is_open RETURNING *",
  ["network","hash"],
);

export const readOutflows = many<{ network: string; tx_hash: string }, Row<'house_movements'>>(
  "SELECT * FROM house_movements WHERE kind = 'unknown_outflow' AND network = $1 AND tx_hash = $2 ORDER BY id",
  ["network","tx_hash"],
);

/** The open withdrawals that an unknown transaction may already have paid. One that was signed with another nonce can still be mined, so this transaction cannot stand in for it. */
export const readCandidates = many<{ network: string; tx_hash: string; from_address: string; nonce?: number | null; limit: number }, Row<'withdrawals'>>(
  "SELECT w.* FROM withdrawals w JOIN house_movements m ON (m.asset, m.counterparty, m.amount) = (w.asset, w.to_address, w.amount)\nWHERE m.kind = 'unknown_outflow' AND m.network = $1 AND m.tx_hash = $2 AND w.id IN (\n  SELECT id FROM withdrawals WHERE network = $1 AND status = 'pending' AND NOT is_signed\n  UNION ALL SELECT id FROM withdrawals WHERE status = 'pending_approval'\n  UNION ALL SELECT id FROM chain_sends WHERE network = $1 AND from_address = $3 AND nonce = $4 AND is_open\n) AND w.status NOT IN ('confirmed', 'failed') ORDER BY w.id LIMIT $5",
  ["network","tx_hash","from_address","nonce","limit"],
);

export const findPayers = many<{ merchantIds: readonly string[]; withdrawalIds: readonly string[] }, { id: string }>(
  "SELECT id AS \"id\" FROM merchants WHERE id = ANY($1) UNION SELECT merchant_id FROM withdrawals WHERE id = ANY($2)",
  ["merchantIds","withdrawalIds"],
);

/** One merchant's debt pays no other merchant. */
export const readOwed = many<{ house: string }, { asset: string; amount: bigint }>(
  "SELECT asset AS \"asset\", sum(amount) AS \"amount\" FROM (\n  SELECT asset, greatest(available + pending, 0) + held AS amount FROM balances WHERE merchant_id <> $1\n  UNION ALL SELECT s.asset, s.amount * ((w.status = 'confirmed')::integer - s.has_moved::integer)\n    FROM chain_sends s JOIN withdrawals w USING (id) WHERE s.is_open\n) parts GROUP BY asset",
  ["house"],
);

/** A transfer that awaits its proof is on the chain and not yet in the ledger, unless a reorganisation only moved it. */
export const readExpected = many<void, { asset: string; amount: bigint }>(
  "SELECT asset AS \"asset\", sum(amount) AS \"amount\" FROM (\n  SELECT asset, -amount AS amount FROM ledger_entries WHERE account = 'custody'\n  UNION ALL SELECT s.asset, s.amount * ((w.status = 'confirmed')::integer - s.has_moved::integer)\n    FROM chain_sends s JOIN withdrawals w USING (id) WHERE s.is_open\n  UNION ALL SELECT asset, amount FROM unproven_transfers u WHERE NOT EXISTS (\n    SELECT FROM deposits d WHERE status <> 'reversed'\n      AND (u.address, u.asset, u.tx_hash, u.ordinal, u.amount) = (d.address, d.asset, d.tx_hash, d.ordinal, d.amount))\n) parts GROUP BY asset",
  [],
);

export const readUnsweptAddresses = many<{ network: string }, { address: string }>(
  "SELECT address AS \"address\" FROM sweeps WHERE network = $1\nUNION SELECT address FROM deposits WHERE network = $1 AND status = 'confirming'",
  ["network"],
);

export const readUsedAddresses = many<{ family: string }, { address: Row<'addresses'>['address'] }>(
  "SELECT address FROM addresses a WHERE family = $1\n  AND (merchant_id IS NOT NULL OR EXISTS (SELECT FROM house_movements m WHERE m.address = a.address))",
  ["family"],
);

export const saveSolvencyCheck = many<{ asset: string; shortfall: bigint }, object>(
  "INSERT INTO solvency_checks (asset, shortfall, checked_at) VALUES ($1, $2, now())\nON CONFLICT (asset) DO UPDATE SET shortfall = excluded.shortfall, checked_at = excluded.checked_at",
  ["asset","shortfall"],
);

export const readSolvencyChecks = many<{ assets: readonly string[] }, { asset: Row<'solvency_checks'>['asset']; shortfall: Row<'solvency_checks'>['shortfall']; age: number }>(
  "SELECT asset, shortfall, extract(epoch FROM now() - checked_at)::integer AS \"age\"\nFROM solvency_checks WHERE asset = ANY($1) ORDER BY asset",
  ["assets"],
);
