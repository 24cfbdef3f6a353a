// What the processor says of a refund, from a reply or a look-up.

import type { NoAnswer, Refund, RefundReport } from '@tillgate/rails/processor';
import { required } from '../../../platform/runtime/required.ts';
import type { Deps } from '../deps.ts';
import { answerIfAbsent, nextCheck, UNKNOWN } from '../processor-requests.ts';
import { failureOf } from '../states.ts';
import { findPayment, type PaymentRow, paymentById } from '../store.ts';
import { endRefund, queueCredit } from './states.ts';
import * as store from './store.ts';
import { type RefundRow, refundById } from './store.ts';

export const refundRequest = (payment: PaymentRow, { id, amount }: RefundRow): Refund => ({
  reference: id,
  chargeId: String(payment.processor_id),
  cents: Number(amount),
});

export function recordRefund(deps: Deps, asked: RefundRow, result: RefundReport | NoAnswer): Promise<RefundRow> {
  const [current, owner] = [refundById(asked.id), paymentById(asked.payment_id)];
  return deps.write({ merchants: [asked.merchant_id], lookups: [current, owner] }, async (tx) => {
    const [refund, payment] = [required(current.row), required(owner.row)];
    if (refund.status !== 'processing') return refund;
    const processor_id = 'processorId' in result ? result.processorId : undefined;
    if (processor_id && processor_id !== refund.processor_id) {
      // Another look-up may have paired this id or this refund with something else. The refund is then looked up again.
      const other = await store.findByProcessorId(tx.query, { processorId: processor_id });
      if (other || refund.processor_id) return refund;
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
  const payment = required(await findPayment(query, { id: refund.payment_id }));
  const others = await store.readProcessorIds(query, { paymentId: payment.id });
  const found = await processor.findRefund({
    ...refundRequest(payment, refund),
    processorId: refund.processor_id,
    at: refund.sent_at,
    taken: others.map(({ processor_id }) => processor_id),
  });
  if (found.state === 'absent') return recordRefund(deps, refund, answerIfAbsent(processor, refund.sent_at));
  return recordRefund(deps, refund, found.state === 'unavailable' ? UNKNOWN : found);
}
