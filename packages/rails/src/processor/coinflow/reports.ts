// CoinFlow's payments, refunds and events, restated as reports.
import { z } from 'zod';
import type { RefundReport, Report } from '../processor.ts';

export const ID = z.string().regex(/^[\x21-\x7e]{1,255}$/);
const CENTS = z.object({ cents: z.int() });
const optional = <T>(schema: z.ZodType<T>): z.ZodType<T | undefined> => schema.optional().catch(undefined);
const OURS = optional(z.object({ tillgateReference: ID }));
const PROGRESS = optional(z.object({ status: z.string(), reason: optional(z.string()) }));

export const PAYMENT = z.object({
  paymentId: ID,
  webhookInfo: OURS,
  totals: optional(z.object({ subtotal: CENTS })),
  error: optional(z.string()),
  cardInfo: PROGRESS,
  bankTransferInfo: PROGRESS,
});

export const REFUND = z.object({
  _id: ID,
  status: z.string(),
  totals: z.object({ subtotal: CENTS }),
  createdAt: z.coerce.date(),
});

const EVENT = z.object({
  eventType: z.string(),
  data: z.object({ id: ID, webhookInfo: OURS, subtotal: optional(CENTS) }),
});

type States = ReadonlyMap<string, Report['state']>;
// `Object.entries` forgets the type of the keys.
const statesOf = (groups: Partial<Record<Report['state'], string[]>>): States =>
  new Map(Object.entries(groups).flatMap(([state, names]) => names.map((name) => [name, state as Report['state']])));

const STATUSES = statesOf({
  accepted: ['AUTHORIZED', 'PENDING', 'BATCHED', 'DEPOSITED'],
  settled: ['SETTLED', 'REFUNDED', 'REFUND_REVIEW'],
  declined: ['FAILED', 'VOIDED'],
  returned: ['RETURNED'],
  disputed: ['CHARGEBACK'],
  dispute_won: ['CHARGEBACK_WON'],
  dispute_lost: ['CHARGEBACK_LOST'],
});

const EVENTS = statesOf({
  accepted: ['Card Payment Authorized', 'ACH Initiated', 'ACH Batched'],
  settled: ['Settled'],
  declined: ['Card Payment Declined', 'Card Payment Suspected Fraud', 'ACH Failed'],
  returned: ['ACH Returned'],
  disputed: ['Card Payment Chargeback Opened'],
  dispute_won: ['Card Payment Chargeback Won'],
  dispute_lost: ['Card Payment Chargeback Lost'],
});

/** A status that is not listed gives no report, so the payment stays as it is. */
export function reportOfPayment(payment: z.infer<typeof PAYMENT>): Report | undefined {
  const { cardInfo, bankTransferInfo, error } = payment;
  const state = STATUSES.get((cardInfo ?? bankTransferInfo)?.status ?? '');
  if (!state) return undefined;
  return {
    // What CoinFlow calls the chargeback of a debit is a return.
    state: bankTransferInfo && state === 'disputed' ? 'returned' : state,
    processorId: payment.paymentId,
    reference: payment.webhookInfo?.tillgateReference,
    cents: payment.totals?.subtotal.cents,
    returnCode: /\bR[0-9]{2}\b/.exec(`${bankTransferInfo?.reason} ${error}`)?.[0],
  };
}

export function reportOfEvent(body: unknown): Report | undefined {
  const event = EVENT.safeParse(body).data;
  const state = event && EVENTS.get(event.eventType);
  if (!state) return undefined;
  const { id, webhookInfo, subtotal } = event.data;
  return { state, processorId: id, reference: webhookInfo?.tillgateReference, cents: subtotal?.cents };
}

export function reportOfRefund({ _id, status }: z.infer<typeof REFUND>): RefundReport {
  const isSettled = status === 'Settled' || status === 'Invoiced';
  return { state: isSettled ? 'settled' : status === 'Failed' ? 'declined' : 'accepted', processorId: _id };
}
