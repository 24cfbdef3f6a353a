-- Each merchant's entries that wait for a file, in the order in which they are filed: credits first, then the oldest.
CREATE INDEX ON ach_entries (merchant_id, (id = payment_id), id) WHERE file_id IS NULL;
