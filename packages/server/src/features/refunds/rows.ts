import type { Schemas } from '@tillgate/contract';
import type { WithdrawalRow } from '../withdrawals/index.ts';
import type { Deps } from './deps.ts';

/** A refund is its withdrawal, whose `source_id` is the refund's id, and the invoice that it belongs to. */
export interface RefundRow extends WithdrawalRow {
  invoice_id: string;
}

export const REFUND_ROWS = `(
  SELECT w.*, r.invoice_id, r.merchant_id AS owner_id, r.sequence AS refund_sequence, r.status AS refund_status
  FROM refunds r JOIN withdrawals w ON w.source_id = r.id
) refund_rows`;

export function presentRefund(deps: Deps, row: RefundRow): Schemas['Refund'] {
  const { id, status, currency, network, amount, fee, to_address, memo, tx_hash, failure, created_at } =
    deps.withdrawals.present(row);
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
