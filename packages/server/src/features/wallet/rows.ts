import type { Schemas } from '@tillgate/contract';
import { type Assets, formatUnits } from '../../platform/ledger/index.ts';

/** A ledger transfer into or out of `available`. */
export interface StatementRow {
  id: string;
  sequence: number;
  type: Schemas['TransactionType'];
  asset: string;
  to_account: string;
  amount: bigint;
  available_after: bigint;
  source_id: string;
  tx_hash: string | null;
  created_at: Date;
}

export function presentTransaction(assets: Assets, row: StatementRow): Schemas['Transaction'] {
  const { currency, network, decimals } = assets.get(row.asset);
  return {
    id: row.id,
    sequence: row.sequence,
    type: row.type,
    currency,
    network,
    amount: formatUnits(row.to_account === 'available' ? row.amount : -row.amount, decimals),
    balance_after: formatUnits(row.available_after, decimals),
    source_id: row.source_id,
    tx_hash: row.tx_hash,
    created_at: row.created_at.toISOString(),
  };
}
