-- @first
/* @name findById */
SELECT * FROM customers WHERE id = :id!;

-- @first
/* @name findByLowerCaseEmail */
SELECT * FROM customers WHERE email = :email! AND merchant_id = :merchantId!;

-- @first
/* @name findByVerificationToken */
SELECT c.*, m.name AS merchant_name FROM customers c JOIN merchants m ON m.id = c.merchant_id WHERE verification_token = :token!;

/* @name markVerified */
UPDATE customers SET status = 'active', kyc_verified = true WHERE id = :id! AND status <> 'blocked';

-- Deletes a customer whose only payments never reached the processor, and were never shown to the merchant.
/* @name deleteUnused */
DELETE FROM customers c WHERE id = :id! AND status = 'active' AND NOT kyc_verified AND NOT EXISTS (
  SELECT FROM payments WHERE customer_id = c.id
    AND (sequence IS NOT NULL OR failure->>'code' IS DISTINCT FROM 'processor_unavailable'));
