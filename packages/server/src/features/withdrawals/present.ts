import type { Schemas } from '@tillgate/contract';
import { type Assets, formatUnits } from '../../platform/ledger/index.ts';
import type { WithdrawalRow } from './store.ts';

export function presentWithdrawal(assets: Assets, row: WithdrawalRow): Schemas['Withdrawal'] {
  const { currency, decimals } = assets.get(row.asset);
  return {
    id: row.id,
    merchant_id: row.merchant_id,
    status: row.status,
    currency,
    network: row.network,
    amount: formatUnits(row.amount, decimals),
    fee: formatUnits(row.fee, decimals),
    to_address: row.to_address,
    memo: row.memo,
    client_reference: row.client_reference,
    source_id: row.source_id,
    tx_hash: row.tx_hash,
    delay_reason: row.delay_reason,
    failure: row.failure,
    created_at: row.created_at.toISOString(),
  };
}
