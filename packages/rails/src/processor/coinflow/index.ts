import { z } from 'zod';
import type { Absent, NoAnswer, Processor, Report } from '../processor.ts';
import { isSigned, readJson } from '../signature.ts';
import { checkOut, LINK, orderFields } from './checkout.ts';
import { type CoinflowHttp, type CoinflowSettings, createHttp } from './http.ts';
import { PAYMENT, REFUND, reportOfEvent, reportOfPayment, reportOfRefund } from './reports.ts';

export type { CoinflowSettings };

const MINUTE_MS = 60_000;
// How far the two clocks, and the queues in between, may put CoinFlow's time for a request from ours.
const SLACK_MS = 10 * MINUTE_MS;
const PAGE_SIZE = 100;
const MAX_PAGES = 30;
const UNKNOWN = { state: 'unknown' } as const;

async function read<T>(http: CoinflowHttp, path: string, schema: z.ZodType<T>): Promise<T | undefined> {
  const answer = await http.asMerchant({ method: 'GET', path, isBackground: true });
  return answer.state === 'answered' && answer.status === 200 ? schema.safeParse(answer.body).data : undefined;
}

async function findById(http: CoinflowHttp, id: string): Promise<Report | undefined> {
  const payment = await read(http, `/merchant/payments/${encodeURIComponent(id)}`, PAYMENT);
  return payment && reportOfPayment(payment);
}

/** CoinFlow cannot be asked for our reference, so this reads every payment of that time. Only a whole list proves absence. */
async function findByReference(http: CoinflowHttp, reference: string, at: Date): Promise<Report | Absent | NoAnswer> {
  const window = `since=${at.getTime() - SLACK_MS}&until=${at.getTime() + SLACK_MS}&limit=${PAGE_SIZE}`;
  for (let page = 1; page <= MAX_PAGES; page++) {
    const payments = await read(http, `/merchant/payments?${window}&page=${page}`, z.array(PAYMENT));
    if (!payments) return UNKNOWN;
    const ours = payments.find(({ webhookInfo }) => webhookInfo?.tillgateReference === reference);
    if (ours) return reportOfPayment(ours) ?? UNKNOWN;
    if (payments.length < PAGE_SIZE) return { state: 'absent' };
  }
  return UNKNOWN;
}

export function createCoinflow(settings: CoinflowSettings): Processor {
  const http = createHttp(settings);
  return {
    isRepeatable: false,
    absentAfterMs: 60 * MINUTE_MS,
    signatureHeader: 'Coinflow-Signature',
    standingOf: () => undefined,
    missingField: (method) => (method.type === 'ach' && !method.billing_address ? 'billing_address' : undefined),
    charge: (charge) => checkOut(http, settings.merchantId, charge),

    findCharge: async ({ reference, processorId, at }) =>
      processorId ? ((await findById(http, processorId)) ?? UNKNOWN) : findByReference(http, reference, at),

    async refund({ chargeId, cents }) {
      const answer = await http.asMerchant({
        method: 'PUT',
        path: `/merchant/payments/${encodeURIComponent(chargeId)}/refund`,
        body: { refundReason: 'other', partialAmount: { cents } },
      });
      if (answer.state !== 'answered') return answer;
      if (answer.status < 300) return { state: 'accepted' };
      if (answer.status === 401 || answer.status === 403) return { state: 'unavailable' };
      return answer.status >= 400 ? { state: 'declined' } : UNKNOWN;
    },

    // A refund carries no reference of ours, so it is known by its amount and time.
    async findRefund({ chargeId, cents, processorId, at, taken }) {
      const refunds = await read(http, `/refunds/payment/${encodeURIComponent(chargeId)}/all`, z.array(REFUND));
      if (!refunds) return UNKNOWN;
      const found = refunds.find(({ _id, totals, createdAt }) =>
        processorId
          ? _id === processorId
          : totals.subtotal.cents === cents && !taken.includes(_id) && createdAt.getTime() > at.getTime() - SLACK_MS,
      );
      return found ? reportOfRefund(found) : { state: 'absent' };
    },

    async hostedPage(order) {
      const answer = await http.asMerchant({
        method: 'POST',
        path: '/checkout/link',
        headers: { 'x-coinflow-auth-user-id': order.customer.id },
        body: {
          ...orderFields(order),
          email: order.customer.email,
          allowedPaymentMethods: ['card'],
          idempotencyKey: order.reference,
        },
      });
      return answer.state === 'answered' ? z.object({ link: LINK }).safeParse(answer.body).data?.link : undefined;
    },

    async readWebhook(body, signature) {
      if (!isSigned(settings.webhookKey, body, signature)) return 'forged';
      const report = reportOfEvent(readJson(body));
      if (report?.state !== 'returned') return report ?? 'ignored';
      // The event is not known to carry the bank's code, but the payment does. Without it the return is still booked.
      return { ...report, returnCode: (await findById(http, String(report.processorId)))?.returnCode };
    },
  };
}
