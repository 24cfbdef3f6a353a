-- Sweeps

-- @feed
/* @name queueSweep */
INSERT INTO sweeps AS s (address, asset, network, amount, due_at_ms)
SELECT address, asset, network, sum(amount), 0 FROM json_populate_recordset(null::sweeps, :rows!) GROUP BY 1, 2, 3
ON CONFLICT (address, asset) DO UPDATE SET amount = s.amount + excluded.amount, due_at_ms = 0, revision = s.revision + 1;

-- An amount that was too small to sweep is due again (`is_needed`) while withdrawals wait for the hot wallet, if it covers
-- a withdrawal's fee. An address with an open sweep or top-up is left out.
/* @name readDueSweeps */
WITH needed AS (
  SELECT asset, max(fee) AS fee FROM withdrawals
  WHERE network = :network! AND status = 'pending' AND NOT is_signed AND delay_reason LIKE 'The hot wallet is low%' GROUP BY asset
)
SELECT s.asset || ' ' || s.address AS "id!", s.address AS "address!", s.asset AS "asset!", s.network AS "network!",
  s.amount AS "amount!", s.revision AS "revision!", a.derivation_index, s.amount > coalesce(n.fee, s.amount) AS "is_needed!"
FROM (
  SELECT * FROM sweeps WHERE network = :network! AND due_at_ms <= :nowMs!
  UNION ALL SELECT s.* FROM sweeps s JOIN needed n USING (asset) WHERE due_at_ms IS NULL AND amount > n.fee
) s JOIN addresses a USING (address) LEFT JOIN needed n USING (asset)
WHERE NOT (EXISTS (SELECT FROM chain_sends c WHERE c.network = :network! AND c.from_address = s.address AND c.is_open)
    OR EXISTS (SELECT FROM chain_sends c WHERE c.network = :network! AND c.to_address = s.address AND c.purpose = 'top_up' AND c.is_open))
  AND s.asset || ' ' || s.address NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!)
ORDER BY s.due_at_ms, s.amount DESC LIMIT :limit!;

-- A sweep or a top-up of this address that has yet to end.
-- @first
/* @name findOpenSend */
SELECT id FROM chain_sends WHERE network = :network! AND from_address = :address! AND is_open
UNION ALL SELECT id FROM chain_sends WHERE network = :network! AND to_address = :address! AND purpose = 'top_up' AND is_open
LIMIT 1;

-- @first
/* @name findLastSend */
SELECT * FROM chain_sends WHERE network = :network! AND from_address = :address! ORDER BY nonce DESC LIMIT 1;

-- Money that the books do not know, or that is not yet confirmed, is no part of this, and so is never swept.
-- @one
/* @name readRecordedBalance */
SELECT coalesce(sum(amount), 0) AS "recorded!" FROM (
  SELECT amount FROM deposits WHERE address = :address! AND asset = :asset! AND status = 'confirmed'
  UNION ALL SELECT CASE kind WHEN 'funding' THEN amount ELSE -amount END FROM house_movements WHERE address = :address! AND asset = :asset!
  UNION ALL SELECT amount FROM chain_sends WHERE to_address = :address! AND asset = :asset! AND purpose = 'top_up' AND has_moved
  UNION ALL SELECT -amount FROM chain_sends WHERE network = :network! AND from_address = :address! AND asset = :asset! AND has_moved
) parts;

/* @name updateSweep */
UPDATE sweeps SET amount = :amount!, reason = :reason, due_at_ms = :dueAtMs
WHERE address = :address! AND asset = :asset! AND revision = :revision!;

/* @name deleteSweep */
DELETE FROM sweeps WHERE address = :address! AND asset = :asset! AND revision = :revision!;

-- Status and reconciliation

/* @name readWaitingSweeps */
SELECT * FROM sweeps WHERE network = :network! AND due_at_ms IS NOT NULL ORDER BY due_at_ms LIMIT :limit!;

-- @one
/* @name readTotals */
SELECT (SELECT coalesce(sum(amount), 0) FROM sweeps WHERE asset = :asset!) AS "unswept!",
  (SELECT coalesce(sum(amount), 0) FROM withdrawals WHERE network = :network! AND asset = :asset! AND status = 'pending' AND NOT is_signed) AS "waiting!",
  (SELECT coalesce(sum(amount), 0) FROM house_movements WHERE network = :network! AND asset = :asset! AND kind = 'network_fee') AS "fees!";

/* @name readOpenUnknown */
SELECT * FROM unknown_transactions WHERE network = :network! AND is_open ORDER BY height, nonce LIMIT :limit!;

-- @first
/* @name closeUnknown */
UPDATE unknown_transactions SET is_open = false WHERE network = :network! AND tx_hash = :hash! AND is_open RETURNING *;

/* @name readOutflows */
SELECT * FROM house_movements WHERE kind = 'unknown_outflow' AND network = :network! AND tx_hash = :tx_hash! ORDER BY id;

-- The open withdrawals that an unknown transaction may already have paid. One that was signed with another nonce can
-- still be mined, so this transaction cannot stand in for it.
/* @name readCandidates */
SELECT w.* FROM withdrawals w JOIN house_movements m ON (m.asset, m.counterparty, m.amount) = (w.asset, w.to_address, w.amount)
WHERE m.kind = 'unknown_outflow' AND m.network = :network! AND m.tx_hash = :tx_hash! AND w.id IN (
  SELECT id FROM withdrawals WHERE network = :network! AND status = 'pending' AND NOT is_signed
  UNION ALL SELECT id FROM withdrawals WHERE status = 'pending_approval'
  UNION ALL SELECT id FROM chain_sends WHERE network = :network! AND from_address = :from_address! AND nonce = :nonce AND is_open
) AND w.status NOT IN ('confirmed', 'failed') ORDER BY w.id LIMIT :limit!;

/* @name findPayers */
SELECT id AS "id!" FROM merchants WHERE id = ANY(:merchantIds!) UNION SELECT merchant_id FROM withdrawals WHERE id = ANY(:withdrawalIds!);

-- Solvency and the audit. A withdrawal leaves the chain's balance when it is mined, and the ledger's when it is confirmed,
-- so the two sums below add that difference for each open send.

-- One merchant's debt pays no other merchant.
/* @name readOwed */
SELECT asset AS "asset!", sum(amount) AS "amount!" FROM (
  SELECT asset, greatest(available + pending, 0) + held AS amount FROM balances WHERE merchant_id <> :house!
  UNION ALL SELECT s.asset, s.amount * ((w.status = 'confirmed')::integer - s.has_moved::integer)
    FROM chain_sends s JOIN withdrawals w USING (id) WHERE s.is_open
) parts GROUP BY asset;

-- A transfer that awaits its proof is on the chain and not yet in the ledger, unless a reorganisation only moved it.
/* @name readExpected */
SELECT asset AS "asset!", sum(amount) AS "amount!" FROM (
  SELECT asset, -amount AS amount FROM ledger_entries WHERE account = 'custody'
  UNION ALL SELECT s.asset, s.amount * ((w.status = 'confirmed')::integer - s.has_moved::integer)
    FROM chain_sends s JOIN withdrawals w USING (id) WHERE s.is_open
  UNION ALL SELECT asset, amount FROM unproven_transfers u WHERE NOT EXISTS (
    SELECT FROM deposits d WHERE status <> 'reversed'
      AND (u.address, u.asset, u.tx_hash, u.ordinal, u.amount) = (d.address, d.asset, d.tx_hash, d.ordinal, d.amount))
) parts GROUP BY asset;

/* @name readUnsweptAddresses */
SELECT address AS "address!" FROM sweeps WHERE network = :network!
UNION SELECT address FROM deposits WHERE network = :network! AND status = 'confirming';

/* @name readUsedAddresses */
SELECT address FROM addresses a WHERE family = :family!
  AND (merchant_id IS NOT NULL OR EXISTS (SELECT FROM house_movements m WHERE m.address = a.address));

/* @name saveSolvencyCheck */
INSERT INTO solvency_checks (asset, shortfall, checked_at) VALUES (:asset!, :shortfall!, now())
ON CONFLICT (asset) DO UPDATE SET shortfall = excluded.shortfall, checked_at = excluded.checked_at;

/* @name readSolvencyChecks */
SELECT asset, shortfall, extract(epoch FROM now() - checked_at)::integer AS "age!"
FROM solvency_checks WHERE asset = ANY(:assets!) ORDER BY asset;
