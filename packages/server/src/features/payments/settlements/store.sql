-- @first
/* @name findDuplicate */
SELECT id FROM settlements WHERE merchant_id = :merchantId! AND reference = :reference! AND amount = :amount!;
