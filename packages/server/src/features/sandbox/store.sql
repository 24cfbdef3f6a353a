-- @first
/* @name findDeposit */
SELECT * FROM deposits WHERE tx_hash = :txHash!;

-- @first
/* @name findOwnedAddress */
SELECT address FROM addresses WHERE address = :address! AND merchant_id = :merchantId!;

/* @name advanceClock */
UPDATE settings SET clock_offset_ms = clock_offset_ms + :ms!;

/* @name armFaults */
UPDATE settings SET faults = faults || :faults!;

-- Always fails.
/* @name divideByZero */
SELECT 1 / 0 AS never;
