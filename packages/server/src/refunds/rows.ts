import type { Schemas } from '@tillgate/contract';
import type { Assets } from '../ledger/index.ts';
import { presentWithdrawal, type WithdrawalRow } from '../withdrawals/index.ts';

/** A refund is its withdrawal, whose `source_id` is the refund's id, and the invoice that it belongs to. */
export interface RefundRow extends WithdrawalRow {
  invoice_id: string;
}

export const REFUND_ROWS = `(
  SELECT w.*, r.invoice_id, r.merchant_id AS owner_id, r.sequence AS refund_sequence, r.status AS refund_status
  FROM refunds r JOIN withdrawals w ON w.source_id = r.id
) refund_rows`;

export function presentRefund(assets: Assets, row: RefundRow): Schemas['Refund'] {
  const { id, status, currency, network, amount, fee, to_address, memo, tx_hash, failure, created_at } =
    presentWithdrawal(assets, row);
  return {
    id: String(row.source_id),
    invoice_id: row.invoice_id,
    withdrawal_id: id,
    status,
    currency,
    network,
    amount,
    fee,
    to_address,
    memo,
    tx_hash,
    failure,
    created_at,
  };
}
