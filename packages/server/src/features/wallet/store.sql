/* @name readBalances */
SELECT * FROM balances WHERE merchant_id = ANY(:merchantIds!) ORDER BY asset;

-- @first
/* @name findTransaction */
SELECT * FROM ledger_transfers
WHERE merchant_id = :merchantId! AND sequence = :sequence! AND id = :id! AND available_after IS NOT NULL;

-- @feed @prepared
/* @name addOutflow */
INSERT INTO outflows AS o
SELECT merchant_id, asset, second, sum(amount), sum(sent) FROM json_populate_recordset(null::outflows, :rows!) GROUP BY 1, 2, 3
ON CONFLICT (merchant_id, asset, second) DO UPDATE SET amount = o.amount + excluded.amount, sent = o.sent + excluded.sent;

-- @one
/* @name sumOutflows */
SELECT coalesce(greatest(sum(amount), sum(sent)), 0) AS "used!"
FROM outflows WHERE merchant_id = :merchantId! AND asset = :asset! AND second >= :since!;

-- `remaining_caps` maps each capped asset to the base units that may still be sent, as text.
/* @name readControls */
SELECT m.id, m.status, s.payouts_paused, s.refunds_paused,
  EXISTS (SELECT FROM balances b WHERE b.merchant_id = m.id AND b.available < 0) AS "is_in_debt!",
  (SELECT json_object_agg(cap.key, (cap.value::numeric - (
    SELECT coalesce(sum(sent), 0) FROM outflows o WHERE o.merchant_id = m.id AND o.asset = cap.key AND o.second >= :since!
  ))::text) FROM jsonb_each_text(m.daily_caps) cap) AS remaining_caps
FROM merchants m, settings s WHERE m.id = ANY(:merchantIds!);
