// What the processor says, from a reply, a webhook or a look-up. It may say a thing twice, or the later thing first, so
// each report only ever moves a payment forward, through any steps whose own reports have not come.

import type { ChargeResult, Report } from '@tillgate/rails/processor';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { randomText } from '../../platform/runtime/ids.ts';
import { required } from '../../platform/runtime/required.ts';
import { bookReturn, isLate, raiseFlags } from './ach-returns.ts';
import { isCancelledDebit } from './cancel-debits.ts';
import type { Deps } from './deps.ts';
import { answerIfAbsent, nextCheck, UNKNOWN } from './processor-requests.ts';
import {
  acceptPayment,
  failPayment,
  failureOf,
  revealPayment,
  reversePayment,
  settlePayment,
  undoChargeback,
  updatePayment,
} from './states.ts';
import { type PaymentRow, paymentById } from './store.ts';

const DISPUTE_STEPS = [null, 'disputed', 'dispute_won', 'dispute_lost'] as const;

function applyDecline(deps: Deps, tx: Transaction, row: PaymentRow, report: Report): PaymentRow {
  const isEarlierAttempt = row.funds === 'none' && report.reference !== undefined && report.reference !== row.reference;
  if (row.status !== 'processing' || isEarlierAttempt) return row;
  const ach = report.lacksFunds ? 'ach_insufficient_funds' : 'ach_declined';
  const known = updatePayment(deps, tx, revealPayment(deps, tx, row), {
    processor_id: report.processorId ?? row.processor_id,
  });
  return failPayment(deps, tx, known, failureOf(row.method?.type === 'ach' ? ach : 'card_declined'));
}

async function applyReturn(deps: Deps, tx: Transaction, row: PaymentRow, code: string | null): Promise<PaymentRow> {
  if (row.funds === 'reversed') return row;
  if (!isLate(row, tx.now)) return bookReturn(deps, tx, row, code);
  await raiseFlags(tx, [{ outcome: 'late', payment: row, code, trace: null, amount: row.amount }]);
  return row;
}

function applyDispute(deps: Deps, tx: Transaction, row: PaymentRow, dispute: PaymentRow['dispute']): PaymentRow {
  if (row.method?.type !== 'card' || DISPUTE_STEPS.indexOf(dispute) <= DISPUTE_STEPS.indexOf(row.dispute)) return row;
  const noted = updatePayment(deps, tx, row, { dispute });
  if (dispute === 'dispute_won') return row.funds === 'reversed' ? undoChargeback(deps, tx, noted) : noted;
  return row.funds === 'reversed' ? noted : reversePayment(deps, tx, noted, failureOf('chargeback'));
}

/** Why a report cannot be booked against this payment. */
function mismatchOf(row: PaymentRow, { cents, processorId }: Report): string | undefined {
  if (cents !== undefined && cents !== Number(row.amount)) return 'another amount';
  return row.funds !== 'none' && processorId && processorId !== row.processor_id ? 'a second charge' : undefined;
}

async function applyReport(deps: Deps, tx: Transaction, found: PaymentRow, report: Report): Promise<PaymentRow> {
  const { state, processorId = found.processor_id } = report;
  const mismatch = mismatchOf(found, report);
  if (mismatch) {
    const facts = { payment_id: found.id, processor_id: processorId, state, mismatch };
    if (state !== 'declined')
      tx.afterCommit(() => deps.log.error(facts, 'the processor reported money that was not booked; settle it there'));
    return found;
  }
  const isAch = found.method?.type === 'ach';
  // A debit that fails after it has settled was returned.
  if (state === 'declined' && !(isAch && found.funds === 'settled')) return applyDecline(deps, tx, found, report);

  let row = found;
  if (row.funds === 'none') {
    const wasDeclined = row.status !== 'processing' && processorId === row.processor_id;
    if (wasDeclined && state === 'accepted') return row;
    const reference = report.reference ?? row.reference;
    const change = { reference, processor_id: processorId, settles_at: report.settlesAt ?? null };
    row = acceptPayment(deps, tx, updatePayment(deps, tx, row, { ...change, sent_at: row.sent_at ?? new Date() }));
  }
  if (state === 'returned' || state === 'declined')
    return isAch ? applyReturn(deps, tx, row, report.returnCode ?? null) : row;
  if (state !== 'accepted' && row.funds === 'pending') row = settlePayment(deps, tx, row);
  return state === 'accepted' || state === 'settled' ? row : applyDispute(deps, tx, row, state);
}

/** The answers that say nothing of money count only while their attempt is the open one. */
function applyAnswer(deps: Deps, tx: Transaction, row: PaymentRow, answer: Exclude<ChargeResult, Report>): PaymentRow {
  switch (answer.state) {
    case 'unknown':
      return revealPayment(deps, tx, row);
    case 'unavailable':
      return failPayment(deps, tx, row, failureOf('processor_unavailable'));
    case 'turned_away': {
      const code = answer.standing === 'blocked' ? 'customer_blocked' : answer.standing;
      const noted = updatePayment(deps, tx, row, { action_url: answer.url ?? null });
      return failPayment(deps, tx, noted, failureOf(code));
    }
    case 'challenged': {
      const checkout_token = row.checkout_token ?? randomText(32);
      const change = { status: 'requires_method', challenge: answer.challenge, checkout_token } as const;
      return updatePayment(deps, tx, revealPayment(deps, tx, row), change, 'payment.action_required');
    }
  }
}

const isReport = (result: ChargeResult): result is Report =>
  !['unknown', 'unavailable', 'turned_away', 'challenged'].includes(result.state);

/** Records the result of the attempt that was open in `asked`, and when to look it up again. */
export function recordResult(deps: Deps, asked: PaymentRow, result: ChargeResult): Promise<PaymentRow> {
  const current = paymentById(asked.id);
  const mayFlag = result.state === 'returned' || result.state === 'declined';
  const merchants = mayFlag ? [asked.merchant_id, HOUSE] : [asked.merchant_id];
  return deps.write({ merchants, lookups: [current] }, async (tx) => {
    let row = required(current.row);
    if (isCancelledDebit(row)) return row;
    const isOpen = row.status === 'processing' && row.funds === 'none' && row.reference === asked.reference;
    if (isReport(result)) row = await applyReport(deps, tx, row, result);
    else if (isOpen) row = applyAnswer(deps, tx, row, result);
    const changesAt = isReport(result) && row.funds !== 'reversed' ? result.changesAt : undefined;
    const check_at =
      changesAt ?? (row.status === 'processing' && row.reference ? nextCheck(tx.now, row.sent_at) : null);
    return updatePayment(deps, tx, row, { check_at });
  });
}

export async function lookUpPayment(deps: Deps, row: PaymentRow): Promise<PaymentRow> {
  const { processor } = deps.rails;
  if (!processor) return recordResult(deps, row, UNKNOWN);
  const at = required(row.sent_at);
  const found = await processor.findCharge({ reference: String(row.reference), processorId: row.processor_id, at });
  if (found.state === 'absent') return recordResult(deps, row, answerIfAbsent(processor, at));
  return recordResult(deps, row, found.state === 'unavailable' ? UNKNOWN : found);
}
