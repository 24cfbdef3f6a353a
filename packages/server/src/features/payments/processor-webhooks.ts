// The processor's webhooks, and the sandbox's way of causing one.

import type { Report, SandboxProcessor } from '@tillgate/rails/processor';
import type { Handlers } from '../../platform/feature.ts';
import { Checkpoint } from '../../platform/http/call.ts';
import type { Deps } from './deps.ts';
import { ownPayment } from './handlers.ts';
import { recordResult } from './reports.ts';
import { type PaymentRow, paymentIdOf, presentPayment } from './rows.ts';

/** Undefined if the payment is not ours: the processor's account may serve other systems too. */
async function receive(deps: Deps, report: Report): Promise<PaymentRow | undefined> {
  const [row] = await deps.database.query<PaymentRow>(
    `SELECT * FROM payments WHERE ${report.reference ? 'id' : 'processor_id'} = $1`,
    [report.reference ? paymentIdOf(report.reference) : report.processorId],
  );
  return row && recordResult(deps, row, report);
}

export const newsHandlers = {
  async receiveProcessorWebhook(deps, { headers, body, refuse }) {
    const { processor } = deps.rails;
    const report = processor && (await processor.readWebhook(body, headers[processor.signatureHeader] ?? ''));
    if (!report || report === 'forged') throw refuse('INVALID_SIGNATURE');
    return { matched: report !== 'ignored' && (await receive(deps, report)) !== undefined };
  },

  async createSandboxAchReturn(deps, call) {
    const { commit, body, refuse } = call;
    const row = await ownPayment(deps, call, body.payment_id);
    const processor = deps.rails.processor as SandboxProcessor;
    return commit(
      {
        async finish(reference) {
          const returnCode = body.ach_return_code.toUpperCase();
          const webhook = processor.announce({ state: 'returned', reference, returnCode });
          const report = (await processor.readWebhook(webhook.body, webhook.signature)) as Report;
          return presentPayment(deps, (await receive(deps, report)) as PaymentRow);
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
