// The rules that charges and refunds share: when a request may be sent again, and when it is looked up.

import type { NoAnswer, Processor } from '@tillgate/rails/processor';
import { USD } from '../../platform/ledger/index.ts';
import { refuse } from '../../platform/runtime/refusal.ts';
import type { Deps } from './deps.ts';
import type { RefundRow } from './payment-refunds/store.ts';
import type { PaymentRow } from './store.ts';

export const UNKNOWN = { state: 'unknown' } as const;
const MIN_CHECK_MS = 2000;
const MAX_CHECK_MS = 6 * 3_600_000;

/** The older a request is, the less often it is looked up. */
export function nextCheck(now: Date, sentAt: Date | null): Date {
  const ageMs = Date.now() - (sentAt?.getTime() ?? 0);
  return new Date(now.getTime() + Math.min(Math.max(ageMs, MIN_CHECK_MS), MAX_CHECK_MS));
}

/** A request that is absent may still be on its way, until so long has passed that it cannot be. */
export const answerIfAbsent = ({ absentAfterMs }: Processor, sentAt: Date): NoAnswer =>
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

/** A repeat that does not get through says nothing of the first request, which may yet arrive. So its key stays in use. */
export function checkRepeat<Answer extends { state: string }>(answer: Answer, isFirst: boolean): Answer {
  if (answer.state === 'unavailable' && !isFirst) throw refuse('SERVICE_UNAVAILABLE');
  return answer;
}
