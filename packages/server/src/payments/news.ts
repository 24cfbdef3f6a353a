// The processor's webhooks, and the sandbox's way of causing one.
import type { Report, SandboxProcessor } from '@tillgate/rails/processor';
import type { Handlers } from '../feature.ts';
import type { Gateway } from '../gateway.ts';
import { Checkpoint } from '../http/call.ts';
import { ownPayment } from './handlers.ts';
import { railsOf } from './rails.ts';
import { recordResult } from './reports.ts';
import { type PaymentRow, paymentIdOf, presentPayment } from './rows.ts';

/** Undefined if the payment is not ours: the processor's account may serve other systems too. */
async function receive(gateway: Gateway, report: Report): Promise<PaymentRow | undefined> {
  const [row] = await gateway.database.query<PaymentRow>(
    `SELECT * FROM payments WHERE ${report.reference ? 'id' : 'processor_id'} = $1`,
    [report.reference ? paymentIdOf(report.reference) : report.processorId],
  );
  return row && recordResult(gateway, row, report);
}

export const newsHandlers = {
  async receiveProcessorWebhook(gateway, { headers, body, refuse }) {
    const { processor } = railsOf(gateway);
    const report = processor && (await processor.readWebhook(body, headers[processor.signatureHeader] ?? ''));
    if (!report || report === 'forged') throw refuse('INVALID_SIGNATURE');
    return { matched: report !== 'ignored' && (await receive(gateway, report)) !== undefined };
  },

  async createSandboxAchReturn(gateway, call) {
    const { commit, body, refuse } = call;
    const row = await ownPayment(gateway, call, body.payment_id);
    const processor = railsOf(gateway).processor as SandboxProcessor;
    return commit(
      {
        async finish(reference) {
          const returnCode = body.ach_return_code.toUpperCase();
          const webhook = processor.announce({ state: 'returned', reference, returnCode });
          const report = (await processor.readWebhook(webhook.body, webhook.signature)) as Report;
          return presentPayment(gateway, (await receive(gateway, report)) as PaymentRow);
        },
      },
      () => {
        if (row.method?.type !== 'ach' || row.funds === 'none')
          throw refuse('INVALID_STATE_TRANSITION', { current_status: row.status });
        return new Checkpoint(String(row.reference));
      },
    );
  },
} satisfies Partial<Handlers<'payments'>>;
