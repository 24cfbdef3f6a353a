// Looks up what the processor has not told us, and settles the debits whose time has come. It never sends a request
// that moves money, so any number of these may run.
import type { NoAnswer, Processor, Refund, RefundReport } from '@tillgate/rails/processor';
import { isNotSetAside, processEach } from '../db/set-aside.ts';
import type { Gateway } from '../gateway.ts';
import { lookupBy, USD } from '../ledger/index.ts';
import { refuse } from '../runtime/refusal.ts';
import type { Worker } from '../runtime/workers.ts';
import { readGate } from '../wallet/index.ts';
import { settlePayment } from './moves.ts';
import { railsOf } from './rails.ts';
import { endRefund, queueCredit } from './refunds.ts';
import { nextCheck, recordResult } from './reports.ts';
import { failureOf, type PaymentRow, paymentById, type RefundRow, readPayment } from './rows.ts';

const WORKER = 'check payments';
const AT_ONCE = 200;
const UNKNOWN = { state: 'unknown' } as const;
const refundById = lookupBy<RefundRow>('payment_refunds', ['id']);

/** A request that is absent may still be on its way, until so long has passed that it cannot be. */
const judgeAbsence = ({ absentAfterMs }: Processor, sentAt: Date): NoAnswer =>
  Date.now() - sentAt.getTime() > absentAfterMs ? { state: 'unavailable' } : UNKNOWN;

/** Whether a retry may send a request that another request committed. It may never have left, so it passes the gate. */
export async function mayRepeat(
  gateway: Gateway,
  outflow: 'ach_debit' | 'payment_refund',
  { merchant_id: merchantId, amount }: PaymentRow | RefundRow,
): Promise<boolean> {
  if (!railsOf(gateway).processor?.isRepeatable) return false;
  const gate = await gateway.write({ merchants: [merchantId] }, (tx) => readGate(tx, [merchantId]));
  return !gate.stop({ outflow, merchantId, asset: USD.id, amount });
}

/** That a repeat was turned away says nothing of the first request, which may yet arrive. So its key stays in use. */
export function trusted<Answer extends { state: string }>(answer: Answer, isFirst: boolean): Answer {
  if (answer.state === 'unavailable' && !isFirst) throw refuse('SERVICE_UNAVAILABLE');
  return answer;
}

export async function lookUpPayment(gateway: Gateway, row: PaymentRow): Promise<PaymentRow> {
  const { processor } = railsOf(gateway);
  if (!processor) return recordResult(gateway, row, UNKNOWN);
  const at = row.sent_at as Date;
  const found = await processor.findCharge({ reference: String(row.reference), processorId: row.processor_id, at });
  if (found.state === 'absent') return recordResult(gateway, row, judgeAbsence(processor, at));
  return recordResult(gateway, row, found.state === 'unavailable' ? UNKNOWN : found);
}

function settleFiled(gateway: Gateway, { id, merchant_id }: PaymentRow): Promise<void> {
  const current = paymentById(id);
  return gateway.write({ merchants: [merchant_id], lookups: [current] }, (tx) => {
    if (current.row?.funds === 'pending') settlePayment(gateway, tx, current.row);
  });
}

export const refundRequest = (payment: PaymentRow, { id, amount }: RefundRow): Refund => ({
  reference: id,
  chargeId: String(payment.processor_id),
  cents: Number(amount),
});

export function recordRefund(gateway: Gateway, asked: RefundRow, result: RefundReport | NoAnswer): Promise<RefundRow> {
  const [current, owner] = [refundById(asked.id), paymentById(asked.payment_id)];
  return gateway.write({ merchants: [asked.merchant_id], lookups: [current, owner] }, async (tx) => {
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
      return endRefund(gateway, tx, payment, refund, null).refund;
    }
    if (result.state !== 'declined' && (result.state !== 'unavailable' || is_acknowledged)) return refund;
    const failure = failureOf(result.state === 'declined' ? 'refund_declined' : 'processor_unavailable');
    return endRefund(gateway, tx, payment, refund, failure).refund;
  });
}

export async function lookUpRefund(gateway: Gateway, refund: RefundRow): Promise<RefundRow> {
  const { processor } = railsOf(gateway);
  if (!processor) return recordRefund(gateway, refund, UNKNOWN);
  const { query } = gateway.database;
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
  if (found.state === 'absent') return recordRefund(gateway, refund, judgeAbsence(processor, refund.sent_at));
  return recordRefund(gateway, refund, found.state === 'unavailable' ? UNKNOWN : found);
}

export function checker(gateway: Gateway): Worker {
  const due = <Row>(table: string): Promise<Row[]> =>
    gateway.database.query<Row>(
      `SELECT * FROM ${table} WHERE check_at <= $1 AND ${isNotSetAside(WORKER, 'id')} ORDER BY check_at LIMIT ${AT_ONCE}`,
      [gateway.now()],
    );
  function check(row: PaymentRow | RefundRow): Promise<unknown> {
    if ('payment_id' in row) return lookUpRefund(gateway, row);
    return row.reference ? lookUpPayment(gateway, row) : settleFiled(gateway, row);
  }
  return {
    name: WORKER,
    intervalMs: 1000,
    follows: ['clock'],
    async runOnce() {
      const payments = await due<PaymentRow>('payments');
      const refunds = await due<RefundRow>('payment_refunds');
      await processEach(gateway, WORKER, [...payments, ...refunds], check);
      return payments.length === AT_ONCE || refunds.length === AT_ONCE;
    },
  };
}
