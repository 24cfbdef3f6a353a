// The processor's webhooks, and the sandbox's way of causing one.

import type { Report } from '@tillgate/rails/processor';
import type { Handlers } from '../../platform/feature.ts';
import { Checkpoint } from '../../platform/http/call.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Deps } from './deps.ts';
import { readOwnPayment } from './handlers.ts';
import { presentPayment } from './present.ts';
import { recordResult } from './processor-reports.ts';
import * as store from './store.ts';
import { findByReference, type PaymentRow } from './store.ts';

/** Undefined if the payment is not ours: the processor's account may serve other systems too. */
async function receive(deps: Deps, report: Report): Promise<PaymentRow | undefined> {
  const row = report.reference
    ? await findByReference(deps.database.query, report.reference)
    : await store.findByProcessorId(deps.database.query, { processorId: report.processorId });
  return row && recordResult(deps, row, report);
}

export const processorWebhookHandlers = {
  async receiveProcessorWebhook(deps, { headers, body, refuse }) {
    const { processor } = deps.rails;
    const report = processor && (await processor.readWebhook(body, headers[processor.signatureHeader] ?? ''));
    if (!report || report === 'forged') throw refuse('INVALID_SIGNATURE');
    return { matched: report !== 'ignored' && (await receive(deps, report)) !== undefined };
  },

  async createSandboxAchReturn(deps, call) {
    const { commit, body, refuse } = call;
    const row = await readOwnPayment(deps.database, call, body.payment_id);
    const processor = required(deps.rails.sandboxProcessor);
    return commit(
      {
        async finish(reference) {
          const returnCode = body.ach_return_code.toUpperCase();
          const webhook = processor.announce({ state: 'returned', reference, returnCode });
          const report = await processor.readWebhook(webhook.body, webhook.signature);
          if (typeof report === 'string') throw new Error(`The sandbox's own webhook was read as ${report}`);
          return presentPayment(deps.publicUrl, required(await receive(deps, report)));
        },
      },
      () => {
        if (row.method?.type !== 'ach' || row.funds === 'none')
          throw refuse('INVALID_STATE_TRANSITION', { current_status: row.status });
        return new Checkpoint(String(row.reference));
      },
    );
  },
} satisfies Partial<Handlers<'payments', Deps>>;
