import type { Transaction } from '../../platform/ledger/index.ts';
import type { WithdrawalRow } from '../withdrawals/index.ts';
import type { Deps } from './deps.ts';
import { type PayoutRow, presentPayout, statusOf, withWithdrawals } from './rows.ts';

/** Brings each payout's status in line with its withdrawals. A broadcast cannot change it. */
export async function followPayouts(deps: Deps, tx: Transaction, moved: WithdrawalRow[]): Promise<void> {
  const ids = moved
    .filter(({ kind, status }) => kind === 'payout' && status !== 'broadcast')
    .map((row) => row.source_id);
  if (ids.length === 0) return;
  const rows = await tx.query<PayoutRow>('SELECT * FROM payouts WHERE id = ANY($1) ORDER BY id', [[...new Set(ids)]]);
  for (const payout of await withWithdrawals(tx.query, rows)) {
    const status = statusOf(payout.withdrawals);
    if (status === payout.status || status === 'pending_approval') continue;
    tx.update('payouts', payout.id, { status });
    tx.emit(payout.merchant_id, `payout.${status === 'pending' ? 'approved' : status}`, presentPayout(deps, payout));
  }
}
