import { readPage } from '../../../platform/db/paging.ts';
import type { Handlers } from '../../../platform/feature.ts';
import { Checkpoint } from '../../../platform/http/call.ts';
import { USD } from '../../../platform/ledger/index.ts';
import { newId } from '../../../platform/runtime/ids.ts';
import { movedNothing } from '../../../platform/runtime/refusal.ts';
import { required } from '../../../platform/runtime/required.ts';
import type { Deps } from '../deps.ts';
import { readOwnPayment } from '../handlers.ts';
import { checkRepeat, mayRepeat } from '../processor-requests.ts';
import { findPayment, isVisibleTo, paymentById } from '../store.ts';
import { presentRefund } from './present.ts';
import { lookUpRefund, recordRefund, refundRequest } from './processor-reports.ts';
import { holdRefund } from './states.ts';
import type { RefundRow } from './store.ts';
import * as store from './store.ts';

/** As with a charge, only the request that committed the refund may send it. */
async function sendRefund(deps: Deps, id: string, isOwn: boolean): Promise<RefundRow> {
  const { query } = deps.database;
  const refund = await store.readRefund(query, { id });
  if (refund.status !== 'processing') return refund;
  const { processor } = deps.rails;
  if (!processor || !(isOwn || (await mayRepeat(deps, 'payment_refund', refund)))) return lookUpRefund(deps, refund);
  const payment = required(await findPayment(query, { id: refund.payment_id }));
  return recordRefund(deps, refund, checkRepeat(await processor.refund(refundRequest(payment, refund)), isOwn));
}

export const refundHandlers = {
  createPaymentRefund(deps, { commit, merchant, params, body, refuse }) {
    const current = paymentById(params.id);
    const ownId = newId('prf');
    return commit(
      {
        lookups: [current],
        async finish(id) {
          const refund = await sendRefund(deps, id, id === ownId);
          if (refund.failure?.code === 'processor_unavailable')
            throw movedNothing(refuse('PROCESSOR_UNAVAILABLE', { refund_id: id }));
          return presentRefund(refund);
        },
      },
      async (tx) => {
        const { row } = current;
        const { processor, originator } = deps.rails;
        deps.gate.checkPauses('payment_refund', refuse);
        if (!isVisibleTo(merchant.id, row)) throw refuse('NOT_FOUND');
        if (row.status !== 'succeeded' && row.status !== 'partially_refunded')
          throw refuse('INVALID_STATE_TRANSITION', { current_status: row.status });
        const left = row.amount - row.fee - row.amount_refunded - row.amount_refunding;
        const amount = body.amount === undefined ? left : BigInt(body.amount);
        if (amount > left || amount === 0n) throw refuse('REFUND_EXCEEDS_NET', { refundable: Number(left) });
        await deps.gate.admit(tx, { outflow: 'payment_refund', merchant, asset: USD, amount }, refuse);
        if (!(row.reference ? processor : originator)) throw refuse('PROCESSOR_UNAVAILABLE');
        const refund = holdRefund(deps, tx, row, ownId, amount);
        return row.reference ? new Checkpoint(refund.id) : presentRefund(refund);
      },
    );
  },

  async listPaymentRefunds(deps, call) {
    const where = { payment_id: (await readOwnPayment(deps.database, call, call.params.id)).id };
    return readPage(
      deps.database,
      { from: 'payment_refunds', where, book: call.merchant.id },
      call.query,
      presentRefund,
    );
  },
} satisfies Partial<Handlers<'payments', Deps>>;
