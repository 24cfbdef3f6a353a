// Written by `npm run generate`. Do not edit.
// Its source is src/features/withdrawals/store.sql.
import { first, many } from '../src/platform/db/statement.ts';
import type { Row } from '../src/platform/db/tables.ts';

export const readWithdrawals = many<{ ids: readonly string[] }, Row<'withdrawals'>>(
  "SELECT * FROM withdrawals WHERE id = ANY($1)",
  ["ids"],
);

/** The withdrawal, and then the others of its payout. */
export const readWithPayout = many<{ id: string; sourceId?: string | null }, Row<'withdrawals'>>(
  "SELECT * FROM withdrawals WHERE id = $1 OR source_id = $2 ORDER BY id <> $1, approval_sequence",
  ["id","sourceId"],
);

/** The signer's queue. The gate decides; this only leaves out what it would stop anyway, so that a long pause costs nothing. */
export const readReady = many<{ network: string; kinds: readonly string[]; after: string; controls: readonly string[]; worker: string; limit: number }, Row<'withdrawals'>>(
  "SELECT * FROM withdrawals\nWHERE network = $1 AND status = 'pending' AND NOT is_signed AND kind = ANY($2) AND id > $3\n  AND merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control = ANY($4))\n  AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $5)\nORDER BY id LIMIT $6",
  ["network","kinds","after","controls","worker","limit"],
);

/** Another of the merchant's transfers of the last day that was mined and moved nothing. */
export const findEarlierRevert = first<{ merchantId: string; id: string; now: Date }, { id: Row<'withdrawals'>['id'] }>(
  "SELECT id FROM withdrawals\nWHERE merchant_id = $1 AND failure->>'code' = 'transfer_failed' AND id <> $2\n  AND signed_at > $3::timestamptz - interval '24 hours'\nLIMIT 1",
  ["merchantId","id","now"],
);

export const readOpenSends = many<{ network: string; worker: string; limit: number }, Row<'chain_sends'>>(
  "SELECT * FROM chain_sends\nWHERE network = $1 AND is_open AND id NOT IN (SELECT row_id FROM rows_to_skip WHERE worker = $2)\nORDER BY mined_height, nonce LIMIT $3",
  ["network","worker","limit"],
);

export const readSends = many<{ ids: readonly string[] }, Row<'chain_sends'>>(
  "SELECT * FROM chain_sends WHERE id = ANY($1)",
  ["ids"],
);

/** The unmined sends whose nonce a transaction that is not ours has taken, and where. If that paid the same recipient, it may be our own replacement that a restored database forgot. Failing the withdrawal would then pay twice, so that case is left out, and waits for the operator. */
export const findTakenNonces = many<{ network: string }, { id: Row<'chain_sends'>['id']; height: number | null }>(
  "SELECT s.id, min(u.height) AS height\nFROM unknown_transactions u JOIN chain_sends s USING (network, from_address, nonce)\nWHERE u.network = $1 AND s.is_open AND s.mined_height IS NULL AND NOT (u.is_open AND EXISTS (\n  SELECT FROM house_movements m WHERE kind = 'unknown_outflow' AND m.tx_hash = u.tx_hash AND m.counterparty = s.to_address))\nGROUP BY s.id",
  ["network"],
);

export const findPending = many<{ ids: readonly string[] }, { id: Row<'withdrawals'>['id'] }>(
  "SELECT id FROM withdrawals WHERE id = ANY($1) AND status = 'pending'",
  ["ids"],
);

export const replaceHash = many<{ hash: string; id: string }, object>(
  "UPDATE withdrawals SET tx_hash = $1 WHERE id = $2 AND status = 'broadcast'",
  ["hash","id"],
);

export const readClaims = many<void, { merchant_id: Row<'withdrawals'>['merchant_id']; asset: Row<'withdrawals'>['asset']; account: string; amount: bigint }>(
  "SELECT merchant_id, asset, 'held' AS \"account\", sum(amount + fee) AS \"amount\"\nFROM withdrawals WHERE status NOT IN ('confirmed', 'failed') GROUP BY 1, 2",
  [],
);

export const readKeyIds = many<{ merchantId: string }, { id: Row<'api_keys'>['id'] }>(
  "SELECT id FROM api_keys WHERE merchant_id = $1",
  ["merchantId"],
);
