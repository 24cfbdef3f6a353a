// Looks up what the processor has not told us, and settles the debits whose time has come. It never sends a request
// that moves money, so any number of these may run.

import type { NoAnswer, Processor, Refund, RefundReport } from '@tillgate/rails/processor';
import { isNotSetAside, processEach } from '../../platform/db/set-aside.ts';
import { lookupBy, USD } from '../../platform/ledger/index.ts';
import { refuse } from '../../platform/runtime/refusal.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import { endRefund, queueCredit } from './refunds.ts';
import { nextCheck, recordResult } from './reports.ts';
import { failureOf, type PaymentRow, paymentById, type RefundRow, readPayment } from './rows.ts';
import { settlePayment } from './states.ts';

const WORKER = 'check payments';
const AT_ONCE = 200;
const UNKNOWN = { state: 'unknown' } as const;
const refundById = lookupBy('payment_refunds', ['id']);

/** A request that is absent may still be on its way, until so long has passed that it cannot be. */
const judgeAbsence = ({ absentAfterMs }: Processor, sentAt: Date): NoAnswer =>
  Date.now() - sentAt.getTime() > absentAfterMs ? { state: 'unavailable' } : UNKNOWN;

/** Whether a retry may send a request that another request committed. It may never have left, so it passes the gate. */
export async function mayRepeat(
  deps: Deps,
  outflow: 'ach_debit' | 'payment_refund',
  { merchant_id: merchantId, amount }: PaymentRow | RefundRow,
): Promise<boolean> {
  if (!deps.rails.processor?.isRepeatable) return false;
  const gate = await deps.write({ merchants: [merchantId] }, (tx) => deps.gate.read(tx, [merchantId]));
  return !gate.stop({ outflow, merchantId, asset: USD.id, amount });
}

/** That a repeat was turned away says nothing of the first request, which may yet arrive. So its key stays in use. */
export function trusted<Answer extends { state: string }>(answer: Answer, isFirst: boolean): Answer {
  if (answer.state === 'unavailable' && !isFirst) throw refuse('SERVICE_UNAVAILABLE');
  return answer;
}

export async function lookUpPayment(deps: Deps, row: PaymentRow): Promise<PaymentRow> {
  const { processor } = deps.rails;
  if (!processor) return recordResult(deps, row, UNKNOWN);
  const at = row.sent_at as Date;
  const found = await processor.findCharge({ reference: String(row.reference), processorId: row.processor_id, at });
  if (found.state === 'absent') return recordResult(deps, row, judgeAbsence(processor, at));
  return recordResult(deps, row, found.state === 'unavailable' ? UNKNOWN : found);
}

function settleFiled(deps: Deps, { id, merchant_id }: PaymentRow): Promise<void> {
  const current = paymentById(id);
  return deps.write({ merchants: [merchant_id], lookups: [current] }, (tx) => {
    if (current.row?.funds === 'pending') settlePayment(deps, tx, current.row);
  });
}

export const refundRequest = (payment: PaymentRow, { id, amount }: RefundRow): Refund => ({
  reference: id,
  chargeId: String(payment.processor_id),
  cents: Number(amount),
});

export function recordRefund(deps: Deps, asked: RefundRow, result: RefundReport | NoAnswer): Promise<RefundRow> {
  const [current, owner] = [refundById(asked.id), paymentById(asked.payment_id)];
  return deps.write({ merchants: [asked.merchant_id], lookups: [current, owner] }, async (tx) => {
    const [refund, payment] = [current.row as RefundRow, owner.row as PaymentRow];
    if (refund.status !== 'processing') return refund;
    const processor_id = 'processorId' in result ? result.processorId : undefined;
    if (processor_id && processor_id !== refund.processor_id) {
      // Another look-up may have matched these two otherwise in the meantime. Then this one is looked up again.
      const rivals = await tx.query('SELECT 1 FROM payment_refunds WHERE processor_id = $1', [processor_id]);
      if (rivals.length > 0 || refund.processor_id) return refund;
    }
    const is_acknowledged = refund.is_acknowledged || result.state === 'accepted';
    const check_at = nextCheck(tx.now, refund.sent_at);
    tx.update('payment_refunds', refund.id, { processor_id, is_acknowledged, check_at });
    if (result.state === 'settled') {
      if (payment.sealed_account) queueCredit(tx, refund);
      return endRefund(deps, tx, payment, refund, null).refund;
    }
    if (result.state !== 'declined' && (result.state !== 'unavailable' || is_acknowledged)) return refund;
    const failure = failureOf(result.state === 'declined' ? 'refund_declined' : 'processor_unavailable');
    return endRefund(deps, tx, payment, refund, failure).refund;
  });
}

export async function lookUpRefund(deps: Deps, refund: RefundRow): Promise<RefundRow> {
  const { processor } = deps.rails;
  if (!processor) return recordRefund(deps, refund, UNKNOWN);
  const { query } = deps.database;
  const payment = (await readPayment(query, refund.payment_id)) as PaymentRow;
  const others = await query<{ processor_id: string }>(
    'SELECT processor_id FROM payment_refunds WHERE payment_id = $1 AND processor_id IS NOT NULL',
    [payment.id],
  );
  const found = await processor.findRefund({
    ...refundRequest(payment, refund),
    processorId: refund.processor_id,
    at: refund.sent_at,
    taken: others.map(({ processor_id }) => processor_id),
  });
  if (found.state === 'absent') return recordRefund(deps, refund, judgeAbsence(processor, refund.sent_at));
  return recordRefund(deps, refund, found.state === 'unavailable' ? UNKNOWN : found);
}

export function checker(deps: Deps): Worker {
  const due = <Row>(table: string): Promise<Row[]> =>
    deps.database.query<Row>(
      `SELECT * FROM ${table} WHERE check_at <= $1 AND ${isNotSetAside(WORKER, 'id')} ORDER BY check_at LIMIT ${AT_ONCE}`,
      [deps.now()],
    );
  function check(row: PaymentRow | RefundRow): Promise<unknown> {
    if ('payment_id' in row) return lookUpRefund(deps, row);
    return row.reference ? lookUpPayment(deps, row) : settleFiled(deps, row);
  }
  return {
    name: WORKER,
    intervalMs: 1000,
    follows: ['clock'],
    async runOnce() {
      const payments = await due<PaymentRow>('payments');
      const refunds = await due<RefundRow>('payment_refunds');
      await processEach(deps, WORKER, [...payments, ...refunds], check);
      return payments.length === AT_ONCE || refunds.length === AT_ONCE;
    },
  };
}
