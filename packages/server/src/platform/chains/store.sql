-- The blocks that have been read.

-- Newest first.
/* @name readScannedBlocks */
SELECT height, hash, time_ms AS "timeMs" FROM scanned_blocks WHERE network = :network! ORDER BY height DESC LIMIT :limit;

-- @first
/* @name readScannedBlock */
SELECT height, hash, time_ms AS "timeMs" FROM scanned_blocks WHERE network = :network! AND height = :height!;

/* @name keepScannedBlocks */
DELETE FROM scanned_blocks WHERE network = :network! AND (height < :from! OR height > :to!);

-- @one
/* @name readNewestIndex */
SELECT coalesce(pg_sequence_last_value(:sequence!), 0) AS "index!";

-- The wallet, and its addresses.

/* @name stampWallet */
INSERT INTO wallet (account_keys) VALUES (:accountKeys!) ON CONFLICT DO NOTHING;

-- @first
/* @name readWallet */
SELECT * FROM wallet;

/* @name noteCanSign */
UPDATE wallet SET can_sign = :canSign!;

/* @name readOwners */
SELECT address, merchant_id FROM addresses WHERE address = ANY(:addresses!);

-- Our sends.

-- One probe for each hash. Given the choice, a planner whose statistics lag behind a burst of sends reads the whole network's.
/* @name findAttempts */
SELECT found.hash AS "hash!", id AS "id!", purpose AS "purpose!", to_address AS "to_address!", asset AS "asset!"
FROM unnest(:hashes!::text[]) wanted (hash), LATERAL (
  SELECT hash, id, purpose, to_address, asset, network FROM chain_sends WHERE hash = wanted.hash
  UNION ALL SELECT r.hash, id, purpose, to_address, asset, network FROM replaced_attempts r JOIN chain_sends s ON s.id = r.send_id
  WHERE r.hash = wanted.hash OFFSET 0
) found WHERE network = :network!;

-- @one
/* @name readLastNonce */
SELECT coalesce(max(nonce), -1) AS "nonce!" FROM chain_sends WHERE network = :network! AND from_address = :address!;

/* @name sumUnmined */
SELECT asset, sum(amount) AS "amount!", sum(max_fee) AS "max_fee!", sum(energy) AS "energy!" FROM chain_sends
WHERE network = :network! AND from_address = :address! AND is_open AND mined_height IS NULL GROUP BY asset;

/* @name reopenSendsAbove */
UPDATE chain_sends SET is_open = true WHERE network = :network! AND mined_height > :height! AND NOT is_open RETURNING id;

/* @name unmineSendsAbove */
UPDATE chain_sends SET mined_hash = NULL, mined_height = NULL, has_moved = false WHERE network = :network! AND mined_height > :height! AND is_open;

-- Transactions that we did not sign, and the operator's own money.

-- @feed
/* @name noteUnknown */
INSERT INTO unknown_transactions (network, tx_hash, from_address, nonce, height)
SELECT network, tx_hash, from_address, nonce, height FROM json_populate_recordset(null::unknown_transactions, :rows!)
ON CONFLICT (network, tx_hash) DO UPDATE SET height = excluded.height;

/* @name unmineUnknownAbove */
UPDATE unknown_transactions SET height = NULL WHERE network = :network! AND height > :height!;

-- @first
/* @name findUnreconciled */
SELECT tx_hash FROM unknown_transactions WHERE network = :network! AND is_open LIMIT 1;

/* @name readOpenings */
SELECT asset, height FROM house_movements WHERE kind = 'opening' AND network = :network!;

/* @name deleteMovementsAbove */
DELETE FROM house_movements WHERE network = :network! AND height > :height! RETURNING *;

-- The sandbox's chains.

/* @name lockSandboxChain */
SELECT pg_advisory_xact_lock(hashtext('sandbox chain ' || :network!));

-- @first
/* @name readSandboxTip */
SELECT * FROM sandbox_blocks WHERE network = :network! ORDER BY height DESC LIMIT 1;

/* @name readSandboxHeaders */
SELECT * FROM sandbox_blocks WHERE network = :network! AND height BETWEEN :from! AND :to! ORDER BY height;

-- A row for each transfer, or one for an empty block. It is one statement, so that no reorganisation comes between the two.
/* @name readSandboxBlocks */
SELECT b.*, tx_hash AS "tx_hash?", currency, from_address, to_address, amount
FROM sandbox_blocks b LEFT JOIN LATERAL (SELECT * FROM sandbox_transfers WHERE network = b.network AND height = b.height OFFSET 0) t ON true
WHERE b.network = :network! AND b.height BETWEEN :from! AND :to! ORDER BY b.height, position;

/* @name findSandboxTransfers */
SELECT tx_hash, height FROM sandbox_transfers WHERE tx_hash = ANY(:hashes!);

-- @first
/* @name findSandboxCommand */
SELECT height FROM sandbox_blocks WHERE command_id = :commandId! LIMIT 1;

/* @name sumSandboxFlow */
SELECT currency, sum(change) AS "amount!"
FROM sandbox_transfers, LATERAL (VALUES (to_address, +amount), (from_address, -amount)) side (address, change)
WHERE network = :network! AND height <= :height! AND address IN (SELECT unnest(:addresses!::text[])) GROUP BY currency;

/* @name addSandboxBlocks */
WITH blocks AS (INSERT INTO sandbox_blocks SELECT * FROM json_populate_recordset(null::sandbox_blocks, :blocks!))
INSERT INTO sandbox_transfers SELECT * FROM json_populate_recordset(null::sandbox_transfers, :transfers!);

/* @name dropSandboxBlocksAbove */
WITH blocks AS (DELETE FROM sandbox_blocks WHERE network = :network! AND height > :height!)
DELETE FROM sandbox_transfers WHERE network = :network! AND height > :height!;
