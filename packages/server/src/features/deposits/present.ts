import type { Schemas } from '@tillgate/contract';
import type { Assets } from '../../platform/ledger/index.ts';
import type { DepositAddressRow, DepositRow } from './store.ts';

export function presentDeposit(assets: Assets, row: DepositRow, invoiceId: string | undefined): Schemas['Deposit'] {
  return {
    id: row.id,
    status: row.status,
    address: row.address,
    currency: assets.get(row.asset).currency,
    network: row.network,
    amount: assets.format(row.asset, row.amount),
    tx_hash: row.tx_hash,
    invoice_id: invoiceId ?? null,
    confirmations: row.confirmations,
    created_at: row.created_at.toISOString(),
  };
}

export function presentDepositAddress(
  assets: Assets,
  row: DepositAddressRow,
  recent: DepositRow[],
): Schemas['DepositAddress'] {
  const { currency, network } = assets.get(row.asset);
  return {
    id: row.id,
    address: row.address,
    currency,
    network: String(network),
    user_identifier: row.user_identifier,
    recent_deposits: recent.map((deposit) => presentDeposit(assets, deposit, undefined)),
    created_at: row.created_at.toISOString(),
  };
}
