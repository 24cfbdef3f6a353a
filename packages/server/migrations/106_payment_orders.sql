ALTER TABLE payments ADD COLUMN order_id text, ADD COLUMN redirect_url text;

-- Not unique: a failed payment frees its order_id, and can still succeed if the processor took the money after all.
CREATE INDEX ON payments (merchant_id, order_id, sequence) WHERE order_id IS NOT NULL;
