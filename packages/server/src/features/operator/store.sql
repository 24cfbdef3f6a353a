-- @first
/* @name findMerchant */
SELECT * FROM merchants WHERE id = :id!;

-- @first
/* @name findRowCount */
SELECT count FROM row_counts WHERE merchant_id = :merchantId! AND table_name = :table!;

-- @one
/* @name readSwitches */
SELECT payouts_paused, refunds_paused, maintenance FROM settings;

-- @one
/* @name updateSwitches */
UPDATE settings SET payouts_paused = coalesce(:payouts_paused, payouts_paused),
  refunds_paused = coalesce(:refunds_paused, refunds_paused), maintenance = coalesce(:maintenance, maintenance)
RETURNING payouts_paused, refunds_paused, maintenance;
