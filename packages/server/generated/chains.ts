// Written by `npm run generate`. Do not edit.
// Its source is src/platform/chains/store.sql.
import { feed, first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

/** Newest first. */
export const readScannedBlocks = many<{ network: string; limit?: number | null }, { height: Row<'scanned_blocks'>['height']; hash: Row<'scanned_blocks'>['hash']; timeMs: Row<'scanned_blocks'>['time_ms'] }>(
  "SELECT height, hash, time_ms AS \"timeMs\" FROM scanned_blocks WHERE network = $1 ORDER BY height DESC LIMIT $2",
  ["network","limit"],
);

export const readScannedBlock = first<{ network: string; height: number }, { height: Row<'scanned_blocks'>['height']; hash: Row<'scanned_blocks'>['hash']; timeMs: Row<'scanned_blocks'>['time_ms'] }>(
  "SELECT height, hash, time_ms AS \"timeMs\" FROM scanned_blocks WHERE network = $1 AND height = $2",
  ["network","height"],
);

export const keepScannedBlocks = many<{ network: string; from: number; to: number }, object>(
  "DELETE FROM scanned_blocks WHERE network = $1 AND (height < $2 OR height > $3)",
  ["network","from","to"],
);

export const readNewestIndex = one<{ sequence: string }, { index: number }>(
  "SELECT coalesce(pg_sequence_last_value($1), 0) AS \"index\"",
  ["sequence"],
);

export const stampWallet = many<{ accountKeys: string }, object>(
  "INSERT INTO wallet (account_keys) VALUES ($1) ON CONFLICT DO NOTHING",
  ["accountKeys"],
);

export const readWallet = first<void, Row<'wallet'>>(
  "SELECT * FROM wallet",
  [],
);

export const noteCanSign = many<{ canSign: boolean }, object>(
  "UPDATE wallet SET can_sign = $1",
  ["canSign"],
);

export const readOwners = many<{ addresses: readonly string[] }, { address: Row<'addresses'>['address']; merchant_id: Row<'addresses'>['merchant_id'] }>(
  "SELECT address, merchant_id FROM addresses WHERE address = ANY($1)",
  ["addresses"],
);

/** One probe for each hash. Given the choice, a planner whose statistics lag behind a burst of sends reads the whole network's. */
export const findAttempts = many<{ hashes: readonly string[]; network: string }, { hash: string; id: string; purpose: string; to_address: string; asset: string }>(
  "SELECT found.hash AS \"hash\", id AS \"id\", purpose AS \"purpose\", to_address AS \"to_address\", asset AS \"asset\"\nFROM unnest($1::text[]) wanted (hash), LATERAL (\n  SELECT hash, id, purpose, to_address, asset, network FROM chain_sends WHERE hash = wanted.hash\n  UNION ALL SELECT r.hash, id, purpose, to_address, asset, network FROM replaced_attempts r JOIN chain_sends s ON s.id = r.send_id\n  WHERE r.hash = wanted.hash OFFSET 0\n) found WHERE network = $2",
  ["hashes","network"],
);

export const readLastNonce = one<{ network: string; address: string }, { nonce: number }>(
  "SELECT coalesce(max(nonce), -1) AS \"nonce\" FROM chain_sends WHERE network = $1 AND from_address = $2",
  ["network","address"],
);

export const sumUnmined = many<{ network: string; address: string }, { asset: Row<'chain_sends'>['asset']; amount: bigint; max_fee: bigint; energy: number }>(
  "SELECT asset, sum(amount) AS \"amount\", sum(max_fee) AS \"max_fee\", sum(energy) AS \"energy\" FROM chain_sends\nWHERE network = $1 AND from_address = $2 AND is_open AND mined_height IS NULL GROUP BY asset",
  ["network","address"],
);

export const reopenSendsAbove = many<{ network: string; height: number }, { id: Row<'chain_sends'>['id'] }>(
  "UPDATE chain_sends SET is_open = true WHERE network = $1 AND mined_height > $2 AND NOT is_open RETURNING id",
  ["network","height"],
);

export const unmineSendsAbove = many<{ network: string; height: number }, object>(
  "UPDATE chain_sends SET mined_hash = NULL, mined_height = NULL, has_moved = false WHERE network = $1 AND mined_height > $2 AND is_open",
  ["network","height"],
);

export const noteUnknown = feed<'unknown_transactions'>("INSERT INTO unknown_transactions (network, tx_hash, from_address, nonce, height)\nSELECT network, tx_hash, from_address, nonce, height FROM json_populate_recordset(null::unknown_transactions, $1)\nON CONFLICT (network, tx_hash) DO UPDATE SET height = excluded.height");

export const unmineUnknownAbove = many<{ network: string; height: number }, object>(
  "UPDATE unknown_transactions SET height = NULL WHERE network = $1 AND height > $2",
  ["network","height"],
);

export const findUnreconciled = first<{ network: string }, { tx_hash: Row<'unknown_transactions'>['tx_hash'] }>(
  "SELECT tx_hash FROM unknown_transactions WHERE network = $1 AND is_open LIMIT 1",
  ["network"],
);

export const readOpenings = many<{ network: string }, { asset: Row<'house_movements'>['asset']; height: Row<'house_movements'>['height'] }>(
  "SELECT asset, height FROM house_movements WHERE kind = 'opening' AND network = $1",
  ["network"],
);

export const deleteMovementsAbove = many<{ network: string; height: number }, Row<'house_movements'>>(
  "DELETE FROM house_movements WHERE network = $1 AND height > $2 RETURNING *",
  ["network","height"],
);

export const lockSandboxChain = many<{ network: string }, { pg_advisory_xact_lock: unknown | null }>(
  "SELECT pg_advisory_xact_lock(hashtext('sandbox chain ' || $1))",
  ["network"],
);

export const readSandboxTip = first<{ network: string }, Row<'sandbox_blocks'>>(
  "SELECT * FROM sandbox_blocks WHERE network = $1 ORDER BY height DESC LIMIT 1",
  ["network"],
);

export const readSandboxHeaders = many<{ network: string; from: number; to: number }, Row<'sandbox_blocks'>>(
  "SELECT * FROM sandbox_blocks WHERE network = $1 AND height BETWEEN $2 AND $3 ORDER BY height",
  ["network","from","to"],
);

/** A row for each transfer, or one for an empty block. It is one statement, so that no reorganisation comes between the two. */
export const readSandboxBlocks = many<{ network: string; from: number; to: number }, Row<'sandbox_blocks'> & { tx_hash: Row<'sandbox_transfers'>['tx_hash'] | null; currency: Row<'sandbox_transfers'>['currency']; from_address: Row<'sandbox_transfers'>['from_address']; to_address: Row<'sandbox_transfers'>['to_address']; amount: Row<'sandbox_transfers'>['amount'] }>(
  "SELECT b.*, tx_hash AS \"tx_hash\", currency, from_address, to_address, amount\nFROM sandbox_blocks b LEFT JOIN LATERAL (SELECT * FROM sandbox_transfers WHERE network = b.network AND height = b.height OFFSET 0) t ON true\nWHERE b.network = $1 AND b.height BETWEEN $2 AND $3 ORDER BY b.height, position",
  ["network","from","to"],
);

export const findSandboxTransfers = many<{ hashes: readonly string[] }, { tx_hash: Row<'sandbox_transfers'>['tx_hash']; height: Row<'sandbox_transfers'>['height'] }>(
  "SELECT tx_hash, height FROM sandbox_transfers WHERE tx_hash = ANY($1)",
  ["hashes"],
);

export const findSandboxCommand = first<{ commandId: string }, { height: Row<'sandbox_blocks'>['height'] }>(
  "SELECT height FROM sandbox_blocks WHERE command_id = $1 LIMIT 1",
  ["commandId"],
);

export const sumSandboxFlow = many<{ network: string; height: number; addresses: readonly string[] }, { currency: Row<'sandbox_transfers'>['currency']; amount: bigint }>(
  "SELECT currency, sum(change) AS \"amount\"\nFROM sandbox_transfers, LATERAL (VALUES (to_address, +amount), (from_address, -amount)) side (address, change)\nWHERE network = $1 AND height <= $2 AND address IN (SELECT unnest($3::text[])) GROUP BY currency",
  ["network","height","addresses"],
);

export const addSandboxBlocks = many<{ blocks: string; transfers: string }, object>(
  "WITH blocks AS (INSERT INTO sandbox_blocks SELECT * FROM json_populate_recordset(null::sandbox_blocks, $1))\nINSERT INTO sandbox_transfers SELECT * FROM json_populate_recordset(null::sandbox_transfers, $2)",
  ["blocks","transfers"],
);

export const dropSandboxBlocksAbove = many<{ network: string; height: number }, object>(
  "WITH blocks AS (DELETE FROM sandbox_blocks WHERE network = $1 AND height > $2)\nDELETE FROM sandbox_transfers WHERE network = $1 AND height > $2",
  ["network","height"],
);
