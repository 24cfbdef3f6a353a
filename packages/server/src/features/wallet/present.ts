import type { Schemas } from '@tillgate/contract';
import type { WalletAsset } from '../../platform/chains/index.ts';
import type { Row } from '../../platform/db/tables.ts';
import { type Assets, formatUnits } from '../../platform/ledger/index.ts';
import { required } from '../../platform/runtime/required.ts';

export const presentCurrency = (asset: WalletAsset): Schemas['CurrencyInfo'] => ({
  currency: asset.currency,
  network: asset.network,
  decimals: asset.decimals,
  contract_address: asset.contract,
  min_amount: formatUnits(asset.minAmount, asset.decimals),
  withdrawal_fee: formatUnits(asset.withdrawalFee, asset.decimals),
  confirmations: asset.rail.confirmations,
  memo_supported: asset.rail.supportsMemo,
});

export function presentBalance(assets: Assets, row: Row<'balances'>): Schemas['Balance'] {
  const { currency, network, decimals } = assets.get(row.asset);
  return {
    currency,
    network,
    available: formatUnits(row.available, decimals),
    held: formatUnits(row.held, decimals),
    pending: formatUnits(row.pending, decimals),
  };
}

export function presentTransaction(assets: Assets, row: Row<'ledger_transfers'>): Schemas['Transaction'] {
  const { currency, network, decimals } = assets.get(row.asset);
  return {
    id: row.id,
    sequence: row.sequence,
    // The ledger's `Transfer` allows only the contract's types on a statement.
    type: row.type as Schemas['TransactionType'],
    currency,
    network,
    amount: formatUnits(row.to_account === 'available' ? row.amount : -row.amount, decimals),
    balance_after: formatUnits(required(row.available_after), decimals),
    source_id: row.source_id,
    tx_hash: row.tx_hash,
    created_at: row.created_at.toISOString(),
  };
}
