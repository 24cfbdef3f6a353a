// Looks up what the processor has not told us, and settles the debits whose time has come. It never sends a request
// that moves money, so any number of these may run.

import { processEach } from '../../platform/db/set-aside.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import { lookUpRefund } from './payment-refunds/processor-reports.ts';
import { type RefundRow, readDueRefunds } from './payment-refunds/store.ts';
import { lookUpPayment } from './processor-reports.ts';
import { settlePayment } from './states.ts';
import { type PaymentRow, paymentById, readDuePayments } from './store.ts';

const WORKER = 'check payments';
const BATCH_SIZE = 200;

function settleFiled(deps: Deps, { id, merchant_id }: PaymentRow): Promise<void> {
  const current = paymentById(id);
  return deps.write({ merchants: [merchant_id], lookups: [current] }, (tx) => {
    if (current.row?.funds === 'pending') settlePayment(deps, tx, current.row);
  });
}

export function checker(deps: Deps): Worker {
  function check(row: PaymentRow | RefundRow): Promise<unknown> {
    if ('payment_id' in row) return lookUpRefund(deps, row);
    return row.reference ? lookUpPayment(deps, row) : settleFiled(deps, row);
  }
  return {
    name: WORKER,
    intervalMs: 1000,
    follows: ['clock'],
    async runOnce() {
      const due = { now: deps.now(), worker: WORKER, limit: BATCH_SIZE };
      const payments = await readDuePayments(deps.database.query, due);
      const refunds = await readDueRefunds(deps.database.query, due);
      await processEach(deps, WORKER, [...payments, ...refunds], check);
      return payments.length === BATCH_SIZE || refunds.length === BATCH_SIZE;
    },
  };
}
