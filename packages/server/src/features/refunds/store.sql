-- @first
/* @name findRefund */
SELECT w.*, r.invoice_id FROM refunds r JOIN withdrawals w ON w.source_id = r.id WHERE r.id = :id! AND r.merchant_id = :merchantId!;

-- In the order of `ids`.
/* @name readRefunds */
SELECT w.*, r.invoice_id FROM refunds r JOIN withdrawals w ON w.source_id = r.id
WHERE w.source_id = ANY(:ids!) ORDER BY array_position(:ids!, w.source_id::text);

-- @one
/* @name readInvoiceOf */
SELECT i.*, r.was_paid FROM refunds r JOIN invoices i ON i.id = r.invoice_id WHERE r.id = :refundId!;
