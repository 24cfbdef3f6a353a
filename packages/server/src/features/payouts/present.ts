import type { Schemas } from '@tillgate/contract';
import type { Deps } from './deps.ts';
import { statusOf } from './states.ts';
import type { Payout } from './store.ts';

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
