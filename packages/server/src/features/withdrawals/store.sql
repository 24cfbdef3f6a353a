/* @name readWithdrawals */
SELECT * FROM withdrawals WHERE id = ANY(:ids!);

-- The withdrawal, and then the others of its payout.
/* @name readWithPayout */
SELECT * FROM withdrawals WHERE id = :id! OR source_id = :sourceId ORDER BY id <> :id!, approval_sequence;

-- The signer's queue. The gate decides; this only leaves out what it would stop anyway, so that a long pause costs nothing.
/* @name readReady */
SELECT * FROM withdrawals
WHERE network = :network! AND status = 'pending' AND NOT is_signed AND kind = ANY(:kinds!) AND id > :after!
  AND merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control = ANY(:controls!))
  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!)
ORDER BY id LIMIT :limit!;

-- Another of the merchant's transfers of the last day that was mined and moved nothing.
-- @first
/* @name findEarlierRevert */
SELECT id FROM withdrawals
WHERE merchant_id = :merchantId! AND failure->>'code' = 'transfer_failed' AND id <> :id!
  AND signed_at > :now!::timestamptz - interval '24 hours'
LIMIT 1;

/* @name readOpenSends */
SELECT * FROM chain_sends
WHERE network = :network! AND is_open AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!)
ORDER BY mined_height, nonce LIMIT :limit!;

/* @name readSends */
SELECT * FROM chain_sends WHERE id = ANY(:ids!);

-- The unmined sends whose nonce a transaction that is not ours has taken, and where. If that paid the same recipient, it
-- may be our own replacement that a restored database forgot. Failing the withdrawal would then pay twice, so that case is
-- left out, and waits for the operator.
/* @name findTakenNonces */
SELECT s.id, min(u.height) AS height
FROM unknown_transactions u JOIN chain_sends s USING (network, from_address, nonce)
WHERE u.network = :network! AND s.is_open AND s.mined_height IS NULL AND NOT (u.is_open AND EXISTS (
  SELECT FROM house_movements m WHERE kind = 'unknown_outflow' AND m.tx_hash = u.tx_hash AND m.counterparty = s.to_address))
GROUP BY s.id;

/* @name findPending */
SELECT id FROM withdrawals WHERE id = ANY(:ids!) AND status = 'pending';

/* @name replaceHash */
UPDATE withdrawals SET tx_hash = :hash! WHERE id = :id! AND status = 'broadcast';

/* @name readClaims */
SELECT merchant_id, asset, 'held' AS "account!", sum(amount + fee) AS "amount!"
FROM withdrawals WHERE status NOT IN ('confirmed', 'failed') GROUP BY 1, 2;

/* @name readKeyIds */
SELECT id FROM api_keys WHERE merchant_id = :merchantId!;
