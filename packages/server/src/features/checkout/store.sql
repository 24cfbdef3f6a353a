-- @first
/* @name findByToken */
SELECT i.*, m.name AS merchant_name, m.status AS merchant_status
FROM invoices i JOIN merchants m ON m.id = i.merchant_id WHERE token = :token!;

/* @name readDeposits */
SELECT * FROM deposits WHERE address = :address! ORDER BY sequence;
