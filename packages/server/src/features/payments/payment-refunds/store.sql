-- @one
/* @name readRefund */
SELECT * FROM payment_refunds WHERE id = :id!;

/* @name readProcessingRefunds */
SELECT * FROM payment_refunds WHERE payment_id = :paymentId! AND status = 'processing';

/* @name readDueRefunds */
SELECT * FROM payment_refunds
WHERE check_at <= :now! AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!)
ORDER BY check_at LIMIT :limit!;

-- @first
/* @name findByProcessorId */
SELECT id FROM payment_refunds WHERE processor_id = :processorId!;

/* @name readProcessorIds */
SELECT processor_id AS "processor_id!" FROM payment_refunds WHERE payment_id = :paymentId! AND processor_id IS NOT NULL;
