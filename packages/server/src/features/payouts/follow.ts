import type { Row } from '../../platform/db/tables.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { presentPayout } from './present.ts';
import { statusOf } from './states.ts';
import * as store from './store.ts';

/** Brings each payout's status in line with its withdrawals. A broadcast cannot change it. */
export async function followPayouts(deps: Deps, tx: Transaction, changed: Row<'withdrawals'>[]): Promise<void> {
  const ids = changed
    .filter(({ kind, status }) => kind === 'payout' && status !== 'broadcast')
    .flatMap((row) => row.source_id ?? []);
  if (ids.length === 0) return;
  const rows = await store.readPayouts(tx.query, { ids: [...new Set(ids)] });
  for (const payout of await store.withWithdrawals(tx.query, rows)) {
    const status = statusOf(payout.withdrawals);
    if (status === payout.status || status === 'pending_approval') continue;
    tx.update('payouts', payout.id, { status });
    tx.emit(payout.merchant_id, `payout.${status === 'pending' ? 'approved' : status}`, presentPayout(deps, payout));
  }
}
