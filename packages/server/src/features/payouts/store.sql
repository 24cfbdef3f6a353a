/* @name readOwned */
SELECT * FROM payouts WHERE id = :id! AND merchant_id = :merchantId!;

/* @name readPayouts */
SELECT * FROM payouts WHERE id = ANY(:ids!) ORDER BY id;

/* @name readWithdrawals */
SELECT * FROM withdrawals WHERE source_id = ANY(:payoutIds!);
