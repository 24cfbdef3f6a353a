-- @first
/* @name takePooledAddress */
UPDATE addresses SET merchant_id = :merchantId! WHERE address = (
  SELECT address FROM addresses WHERE family = :family! AND merchant_id IS NULL AND NOT is_reserved
  ORDER BY derivation_index LIMIT 1 FOR UPDATE SKIP LOCKED
) RETURNING address;

-- @one
/* @name nextIndex */
SELECT nextval(:sequence!) AS "index!";

-- @first
/* @name findDepositAddress */
SELECT * FROM deposit_addresses WHERE id = :id! AND merchant_id = :merchantId!;

-- The user's address in this family of chains. One that was made for the same asset is preferred.
-- @first
/* @name findUserAddress */
SELECT * FROM deposit_addresses WHERE merchant_id = :merchantId! AND user_identifier = :user AND family = :family!
ORDER BY asset <> :asset!, id LIMIT 1;

-- The limit is for each address.
/* @name readRecent */
SELECT d.* FROM unnest(:addresses!::text[]) a (address),
  LATERAL (SELECT * FROM deposits WHERE address = a.address ORDER BY sequence DESC LIMIT :limit!) d
ORDER BY d.sequence DESC;

-- @first
/* @name findInvoiceAddress */
SELECT address, merchant_id FROM invoices WHERE id = :id!;

/* @name readInvoicesAt */
SELECT id, address FROM invoices WHERE address = ANY(:addresses!);

/* @name readByHashes */
SELECT * FROM deposits WHERE tx_hash = ANY(:hashes!) AND network = :network!;

/* @name readAbove */
SELECT * FROM deposits WHERE network = :network! AND height > :height! AND status <> 'reversed' ORDER BY height, sequence;

-- Leaves out a deposit that a reorganisation has moved, until its new place is proven.
/* @name readConfirming */
SELECT * FROM deposits d WHERE network = :network! AND status = 'confirming' AND height <= :height!
  AND NOT EXISTS (SELECT FROM unproven_transfers u
    WHERE (u.address, u.asset, u.tx_hash, u.ordinal, u.amount) = (d.address, d.asset, d.tx_hash, d.ordinal, d.amount))
  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!)
ORDER BY height, sequence;

-- A position's transfers are proven together, so the limit is on positions.
/* @name readUnproven */
SELECT * FROM unproven_transfers WHERE height <= :height! AND (address, asset) IN (
  SELECT address, asset FROM unproven_transfers WHERE network = :network! AND height <= :height!
    AND asset || ' ' || address NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!)
  ORDER BY height LIMIT :limit!
) ORDER BY height, position;

/* @name findUnproven */
SELECT id FROM unproven_transfers WHERE id = ANY(:ids!);

/* @name deleteUnproven */
DELETE FROM unproven_transfers WHERE id = ANY(:ids!);

/* @name deleteUnprovenAbove */
DELETE FROM unproven_transfers WHERE network = :network! AND height > :height!;

-- What the books say that each position held at a height. A moved deposit counts only once its new place is proven.
/* @name readRecorded */
SELECT (
  SELECT coalesce(sum(amount), 0) FROM (
    SELECT amount FROM deposits d WHERE address = p.address AND asset = p.asset AND status <> 'reversed' AND height <= :height!
      AND NOT EXISTS (SELECT FROM unproven_transfers u
        WHERE (u.address, u.asset, u.tx_hash, u.ordinal, u.amount) = (d.address, d.asset, d.tx_hash, d.ordinal, d.amount))
    UNION ALL SELECT CASE WHEN kind IN ('opening', 'funding') THEN amount ELSE -amount END FROM house_movements
      WHERE address = p.address AND asset = p.asset AND (height <= :height! OR kind = 'opening')
    UNION ALL SELECT amount FROM chain_sends
      WHERE to_address = p.address AND purpose <> 'withdrawal' AND asset = p.asset AND has_moved AND mined_height <= :height!
    UNION ALL SELECT -amount FROM chain_sends
      WHERE network = :network! AND from_address = p.address AND asset = p.asset AND has_moved AND mined_height <= :height!
  ) parts
) AS "amount!" FROM unnest(:addresses!::text[], :assets!::text[]) WITH ORDINALITY p (address, asset, place) ORDER BY place;

-- @one
/* @name pickRotationStart */
SELECT coalesce(:after, floor(random() * max(derivation_index)), 0)::integer AS "index!" FROM addresses WHERE family = :family!;

-- The addresses that were given out last are the likeliest to be paid. Those that were derived last may hold money from
-- before, which must be found while a node still has the state that shows it.
/* @name readAddressesToCheck */
SELECT address AS "address!", derivation_index AS "derivation_index!", merchant_id, bool_or(is_in_rotation) AS is_in_rotation FROM (
  (SELECT *, false AS is_in_rotation FROM addresses WHERE family = :family! AND merchant_id IS NOT NULL ORDER BY derivation_index DESC LIMIT :newest!)
  UNION ALL (SELECT *, false FROM addresses WHERE family = :family! ORDER BY derivation_index DESC LIMIT :newest!)
  UNION ALL (SELECT *, true FROM addresses WHERE family = :family! AND derivation_index > :after! ORDER BY derivation_index LIMIT :inRotation!)
) due WHERE address NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = :worker!) GROUP BY 1, 2, 3 ORDER BY 2;

-- A surplus means nothing while a transfer to the address awaits its proof, or our own gas is on its way there. It may
-- also have been booked at a later height, by an instance that has read further.
-- @first
/* @name findUnsettled */
SELECT id FROM unproven_transfers WHERE address = :address! AND asset = :asset!
UNION ALL SELECT id FROM chain_sends WHERE to_address = :address! AND asset = :asset! AND purpose = 'top_up' AND is_open
UNION ALL SELECT id FROM deposits WHERE address = :address! AND asset = :asset! AND height > :height! AND status <> 'reversed'
UNION ALL SELECT id FROM house_movements WHERE address = :address! AND asset = :asset! AND height > :height! AND kind = 'funding'
LIMIT 1;

-- A height from before the address at this index was derived, or -1 if no such block is kept.
-- @one
/* @name readHeightBeforeDerived */
SELECT coalesce(max(height) - 1, -1) AS "height!" FROM scanned_blocks WHERE network = :network! AND newest_index < :index!;

/* @name readClaims */
SELECT merchant_id, asset, 'pending' AS "account!", sum(amount) AS "amount!" FROM deposits WHERE status = 'confirming' GROUP BY 1, 2;
