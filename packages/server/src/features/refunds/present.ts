import type { Schemas } from '@tillgate/contract';
import type { Withdrawals } from '../withdrawals/index.ts';
import type { RefundRow } from './store.ts';

export function presentRefund(withdrawals: Withdrawals, row: RefundRow): Schemas['Refund'] {
  const { id, status, currency, network, amount, fee, to_address, memo, tx_hash, failure, created_at } =
    withdrawals.present(row);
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
