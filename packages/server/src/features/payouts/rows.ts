import type { Schemas } from '@tillgate/contract';
import type { Query } from '../../platform/db/database.ts';
import type { WithdrawalRow } from '../withdrawals/index.ts';
import type { Deps } from './deps.ts';

export interface PayoutRow {
  id: string;
  merchant_id: string;
  sequence: number;
  asset: string;
  order_id: string | null;
  status: Schemas['PayoutStatus'];
  withdrawal_ids: string[];
  created_at: Date;
}

export interface Payout extends PayoutRow {
  /** In the order of the recipients. */
  withdrawals: WithdrawalRow[];
}

export async function withWithdrawals(query: Query, rows: PayoutRow[]): Promise<Payout[]> {
  const found = await query<WithdrawalRow>('SELECT * FROM withdrawals WHERE source_id = ANY($1)', [
    rows.map(({ id }) => id),
  ]);
  const byId = new Map(found.map((withdrawal) => [withdrawal.id, withdrawal]));
  return rows.map((row) => ({ ...row, withdrawals: row.withdrawal_ids.map((id) => byId.get(id) as WithdrawalRow) }));
}

export function statusOf(withdrawals: WithdrawalRow[]): PayoutRow['status'] {
  const statuses = new Set(withdrawals.map(({ status }) => status));
  if (statuses.has('pending_approval')) return 'pending_approval';
  if (statuses.has('pending') || statuses.has('broadcast')) return 'pending';
  if (!statuses.has('failed')) return 'confirmed';
  return statuses.has('confirmed') ? 'partially_failed' : 'failed';
}

export function presentPayout(deps: Deps, payout: Payout): Schemas['Payout'] {
  const { currency, network } = deps.assets.get(payout.asset);
  const sum = (column: 'amount' | 'fee'): string =>
    deps.assets.format(
      payout.asset,
      payout.withdrawals.reduce((units, withdrawal) => units + withdrawal[column], 0n),
    );
  return {
    id: payout.id,
    // The withdrawals are read after the payout's row, so they may be ahead of it.
    status: statusOf(payout.withdrawals),
    currency,
    network: String(network),
    amount: sum('amount'),
    fee: sum('fee'),
    order_id: payout.order_id,
    recipients: payout.withdrawals.map((withdrawal) => {
      const { id, status, to_address, amount, fee, memo, tx_hash, failure } = deps.withdrawals.present(withdrawal);
      return { withdrawal_id: id, status, to_address, amount, fee, memo, tx_hash, failure };
    }),
    created_at: payout.created_at.toISOString(),
  };
}
