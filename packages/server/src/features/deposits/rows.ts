import type { Schemas } from '@tillgate/contract';
import type { Assets } from '../../platform/ledger/index.ts';

export interface DepositRow {
  id: string;
  merchant_id: string;
  sequence: number;
  network: string;
  tx_hash: string;
  asset: string;
  address: string;
  ordinal: number;
  amount: bigint;
  height: number;
  confirmations: number;
  status: Schemas['Deposit']['status'];
  created_at: Date;
}

/** A transfer that a block reports, and that the address's balance has yet to prove. Its merchant may be the house. */
export interface UnprovenRow extends Omit<DepositRow, 'sequence' | 'confirmations' | 'status' | 'created_at'> {
  counterparty: string;
  position: number;
}

export interface DepositAddressRow {
  id: string;
  merchant_id: string;
  address: string;
  family: string;
  asset: string;
  user_identifier: string | null;
  key_id: string;
  idempotency_key: string | null;
  created_at: Date;
}

export function presentDeposit(assets: Assets, row: DepositRow): Schemas['Deposit'] {
  return {
    id: row.id,
    status: row.status,
    address: row.address,
    currency: assets.get(row.asset).currency,
    network: row.network,
    amount: assets.format(row.asset, row.amount),
    tx_hash: row.tx_hash,
    confirmations: row.confirmations,
    created_at: row.created_at.toISOString(),
  };
}
