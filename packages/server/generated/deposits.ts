// Written by `npm run generate`. Do not edit.
// Its source is src/features/deposits/store.sql.
import { first, many, one } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const takePooledAddress = first<{ merchantId: string; family: string }, { address: Row<'addresses'>['address'] }>(
  "UPDATE addresses SET merchant_id = $1 WHERE address = (\n  SELECT address FROM addresses WHERE family = $2 AND merchant_id IS NULL AND NOT is_reserved\n  ORDER BY derivation_index LIMIT 1 FOR UPDATE SKIP LOCKED\n) RETURNING address",
  ["merchantId","family"],
);

export const nextIndex = one<{ sequence: string }, { index: number }>(
  "SELECT nextval($1) AS \"index\"",
  ["sequence"],
);

export const findDepositAddress = first<{ id: string; merchantId: string }, Row<'deposit_addresses'>>(
  "SELECT * FROM deposit_addresses WHERE id = $1 AND merchant_id = $2",
  ["id","merchantId"],
);

/** The user's address in this family of chains. One that was made for the same asset is preferred. */
export const findUserAddress = first<{ merchantId: string; user?: string | null; family: string; asset: string }, Row<'deposit_addresses'>>(
  "SELECT * FROM deposit_addresses WHERE merchant_id = $1 AND user_identifier = $2 AND family = $3\nORDER BY asset <> $4, id LIMIT 1",
  ["merchantId","user","family","asset"],
);

/** The limit is for each address. */
export const readRecent = many<{ addresses: readonly string[]; limit: number }, Row<'deposits'>>(
  "SELECT d.* FROM unnest($1::text[]) a (address),\n  LATERAL (SELECT * FROM deposits WHERE address = a.address ORDER BY sequence DESC LIMIT $2) d\nORDER BY d.sequence DESC",
  ["addresses","limit"],
);

export const findInvoiceAddress = first<{ id: string }, { address: Row<'invoices'>['address']; merchant_id: Row<'invoices'>['merchant_id'] }>(
  "SELECT address, merchant_id FROM invoices WHERE id = $1",
  ["id"],
);

export const readInvoicesAt = many<{ addresses: readonly string[] }, { id: Row<'invoices'>['id']; address: Row<'invoices'>['address'] }>(
  "SELECT id, address FROM invoices WHERE address = ANY($1)",
  ["addresses"],
);

export const readByHashes = many<{ hashes: readonly string[]; network: string }, Row<'deposits'>>(
  "SELECT * FROM deposits WHERE tx_hash = ANY($1) AND network = $2",
  ["hashes","network"],
);

export const readAbove = many<{ network: string; height: number }, Row<'deposits'>>(
  "SELECT * FROM deposits WHERE network = $1 AND height > $2 AND status <> 'reversed' ORDER BY height, sequence",
  ["network","height"],
);

/** Leaves out a deposit that a reorganisation has moved, until its new place is proven. */
export const readConfirming = many<{ network: string; height: number; worker: string }, Row<'deposits'>>(
  "SELECT * FROM deposits d WHERE network = $1 AND status = 'confirming' AND height <= $2\n  AND NOT EXISTS (SELECT FROM unproven_transfers u\n    WHERE (u.address, u.asset, u.tx_hash, u.ordinal, u.amount) = (d.address, d.asset, d.tx_hash, d.ordinal, d.amount))\n  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $3)\nORDER BY height, sequence",
  ["network","height","worker"],
);

/** A position's transfers are proven together, so the limit is on positions. */
export const readUnproven = many<{ height: number; network: string; worker: string; limit: number }, Row<'unproven_transfers'>>(
  "SELECT * FROM unproven_transfers WHERE height <= $1 AND (address, asset) IN (\n  SELECT address, asset FROM unproven_transfers WHERE network = $2 AND height <= $1\n    AND asset || ' ' || address NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $3)\n  ORDER BY height LIMIT $4\n) ORDER BY height, position",
  ["height","network","worker","limit"],
);

export const findUnproven = many<{ ids: readonly string[] }, { id: Row<'unproven_transfers'>['id'] }>(
  "SELECT id FROM unproven_transfers WHERE id = ANY($1)",
  ["ids"],
);

export const deleteUnproven = many<{ ids: readonly string[] }, object>(
  "DELETE FROM unproven_transfers WHERE id = ANY($1)",
  ["ids"],
);

export const deleteUnprovenAbove = many<{ network: string; height: number }, object>(
  "DELETE FROM unproven_transfers WHERE network = $1 AND height > $2",
  ["network","height"],
);

/** What the books say that each position held at a height. A moved deposit counts only once its new place is proven. */
export const readRecorded = many<{ height: number; network: string; addresses: readonly string[]; assets: readonly string[] }, { amount: bigint }>(
  "SELECT (\n  SELECT coalesce(sum(amount), 0) FROM (\n    SELECT amount FROM deposits d WHERE address = p.address AND asset = p.asset AND status <> 'reversed' AND height <= $1\n      AND NOT EXISTS (SELECT FROM unproven_transfers u\n        WHERE (u.address, u.asset, u.tx_hash, u.ordinal, u.amount) = (d.address, d.asset, d.tx_hash, d.ordinal, d.amount))\n    UNION ALL SELECT CASE WHEN kind IN ('opening', 'funding') THEN amount ELSE -amount END FROM house_movements\n      WHERE address = p.address AND asset = p.asset AND (height <= $1 OR kind = 'opening')\n    UNION ALL SELECT amount FROM chain_sends\n      WHERE to_address = p.address AND purpose <> 'withdrawal' AND asset = p.asset AND has_moved AND mined_height <= $1\n    UNION ALL SELECT -amount FROM chain_sends\n      WHERE network = $2 AND from_address = p.address AND asset = p.asset AND has_moved AND mined_height <= $1\n  ) parts\n) AS \"amount\" FROM unnest($3::text[], $4::text[]) WITH ORDINALITY p (address, asset, place) ORDER BY place",
  ["height","network","addresses","assets"],
);

export const pickRotationStart = one<{ after?: number | null; family: string }, { index: number }>(
  "SELECT coalesce($1, floor(random() * max(derivation_index)), 0)::integer AS \"index\" FROM addresses WHERE family = $2",
  ["after","family"],
);

/** The addresses that were given out last are the likeliest to be paid. Those that were derived last may hold money from before, which must be found while a node still has the state that shows it. */
export const readAddressesToCheck = many<{ family: string; newest: number; after: number; inRotation: number; worker: string }, { address: string; derivation_index: number; merchant_id: string | null; is_in_rotation: boolean | null }>(
  "SELECT address AS \"address\", derivation_index AS \"derivation_index\", merchant_id, bool_or(is_in_rotation) AS is_in_rotation FROM (\n  (SELECT *, false AS is_in_rotation FROM addresses WHERE family = $1 AND merchant_id IS NOT NULL ORDER BY derivation_index DESC LIMIT $2)\n  UNION ALL (SELECT *, false FROM addresses WHERE family = $1 ORDER BY derivation_index DESC LIMIT $2)\n  UNION ALL (SELECT *, true FROM addresses WHERE family = $1 AND derivation_index > $3 ORDER BY derivation_index LIMIT $4)\n) due WHERE address NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $5) GROUP BY 1, 2, 3 ORDER BY 2",
  ["family","newest","after","inRotation","worker"],
);

/** A surplus means nothing while a transfer to the address awaits its proof, or our own gas is on its way there. It may also have been booked at a later height, by an instance that has read further. */
export const findUnsettled = first<{ address: string; asset: string; height: number }, { id: string | null }>(
  "SELECT id FROM unproven_transfers WHERE address = $1 AND asset = $2\nUNION ALL SELECT id FROM chain_sends WHERE to_address = $1 AND asset = $2 AND purpose = 'top_up' AND is_open\nUNION ALL SELECT id FROM deposits WHERE address = $1 AND asset = $2 AND height > $3 AND status <> 'reversed'\nUNION ALL SELECT id FROM house_movements WHERE address = $1 AND asset = $2 AND height > $3 AND kind = 'funding'\nLIMIT 1",
  ["address","asset","height"],
);

/** A height from before the address at this index was derived, or -1 if no such block is kept. */
export const readHeightBeforeDerived = one<{ network: string; index: number }, { height: number }>(
  "SELECT coalesce(max(height) - 1, -1) AS \"height\" FROM scanned_blocks WHERE network = $1 AND newest_index < $2",
  ["network","index"],
);

export const readClaims = many<void, { merchant_id: Row<'deposits'>['merchant_id']; asset: Row<'deposits'>['asset']; account: string; amount: bigint }>(
  "SELECT merchant_id, asset, 'pending' AS \"account\", sum(amount) AS \"amount\" FROM deposits WHERE status = 'confirming' GROUP BY 1, 2",
  [],
);
