// Books a return file in slices, one commit each, so that memory is bounded and no book is locked for long. Each return is
// booked once, so an import that was interrupted is finished by running it again.

import type { Schemas } from '@tillgate/contract';
import { BrokenFile, decodeFile, type Returned, readReturns } from '@tillgate/rails/nacha';
import type { Query } from '../../platform/db/database.ts';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { invalid } from '../../platform/runtime/refusal.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Flag } from '../payments/index.ts';
import type { Deps } from './deps.ts';
import * as store from './store.ts';
import { directionOf, type EntryRow, readSources, type Sources } from './store.ts';

type Outcome = Schemas['AchReturnOutcome'];
type Entries = Map<string | null, EntryRow>;

/** For each slice, what the reply needs and the file does not contain. */
export type Receipt = { outcomes: Outcome[]; paymentIds: string }[];

const SLICE = 250;

/** Reads the file to its end, and gives its text only if it is whole. */
export function checkFile(bytes: Uint8Array): string {
  try {
    const text = decodeFile(bytes);
    for (const _ of readReturns(text));
    return text;
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    throw invalid({ field: 'body', rule: 'return_file', expected: error.message });
  }
}

function* slicesOf(text: string): Generator<Returned[]> {
  let slice: Returned[] = [];
  for (const returned of readReturns(text)) {
    if (slice.push(returned) < SLICE) continue;
    yield slice;
    slice = [];
  }
  if (slice.length > 0) yield slice;
}

async function entriesOf(query: Query, slice: Returned[]): Promise<Entries> {
  const rows = await store.readByTrace(query, { traces: slice.map(({ originalTrace }) => originalTrace) });
  return new Map(rows.map((row) => [row.trace, row]));
}

function outcomeOf(
  { isLate }: Deps['payments'],
  returned: Returned,
  entry: EntryRow | undefined,
  { payments, refunds }: Sources,
  now: Date,
): Outcome {
  if (returned.kind === 'notice') return 'notice_of_change';
  if (!entry) return 'unknown_trace';
  if (BigInt(returned.cents) !== entry.amount || returned.direction !== directionOf(entry)) return 'amount_differs';
  const refund = refunds.get(entry.id);
  if (refund) return refund.status === 'failed' ? 'seen_before' : 'booked';
  const payment = required(payments.get(entry.id));
  if (payment.funds === 'reversed') return 'seen_before';
  return isLate(payment, now) ? 'late' : 'booked';
}

async function bookSlice(deps: Deps, tx: Transaction, slice: Returned[], entries: Entries): Promise<Outcome[]> {
  const sources = await readSources(tx.query, [...entries.values()]);
  const outcomes: Outcome[] = [];
  const flags: Flag[] = [];
  for (const returned of slice) {
    const { code, originalTrace: trace, cents } = returned;
    const entry = entries.get(trace);
    const payment = entry && sources.payments.get(entry.payment_id);
    const refund = entry && sources.refunds.get(entry.id);
    const outcome = outcomeOf(deps.payments, returned, entry, sources, tx.now);
    outcomes.push(outcome);
    if (outcome === 'seen_before') continue;
    if (outcome !== 'booked') flags.push({ outcome, payment, code, trace, amount: BigInt(cents) });
    else if (payment && refund) {
      const after = deps.payments.endRefund(tx, payment, refund, deps.payments.failureOfReturn(code));
      sources.payments.set(payment.id, after.payment);
      sources.refunds.set(refund.id, after.refund);
    } else if (payment) sources.payments.set(payment.id, await deps.payments.bookReturn(tx, payment, code));
  }
  await deps.payments.raiseFlags(tx, flags);
  return outcomes;
}

/** A dry run writes nothing, so `wouldBook` remembers its bookings, in case the file repeats an entry. */
async function previewSlice(
  deps: Deps,
  slice: Returned[],
  entries: Entries,
  wouldBook: Set<string>,
): Promise<Outcome[]> {
  const sources = await readSources(deps.database.query, [...entries.values()]);
  return slice.map((returned) => {
    const outcome = outcomeOf(deps.payments, returned, entries.get(returned.originalTrace), sources, deps.now());
    if (outcome !== 'booked') return outcome;
    if (wouldBook.has(returned.originalTrace)) return 'seen_before';
    wouldBook.add(returned.originalTrace);
    return outcome;
  });
}

export async function importReturns(deps: Deps, text: string, isDryRun: boolean): Promise<Receipt> {
  const receipt: Receipt = [];
  const wouldBook = new Set<string>();
  for (const slice of slicesOf(text)) {
    const entries = await entriesOf(deps.database.query, slice);
    const merchants = [HOUSE, ...new Set([...entries.values()].map(({ merchant_id }) => merchant_id))];
    const outcomes = isDryRun
      ? await previewSlice(deps, slice, entries, wouldBook)
      : await deps.write({ merchants }, (tx) => bookSlice(deps, tx, slice, entries));
    const paymentIds = slice.map(({ originalTrace }) => entries.get(originalTrace)?.payment_id).join();
    receipt.push({ outcomes, paymentIds });
  }
  return receipt;
}

export const replyOf = (text: string, receipt: Receipt): Schemas['AchReturn'][] =>
  Array.from(slicesOf(text), (slice, position) => {
    const { outcomes, paymentIds } = required(receipt[position]);
    const ids = paymentIds.split(',');
    return slice.map(({ code, originalTrace, cents }, index) => ({
      ach_return_code: code,
      original_trace: originalTrace,
      amount: cents,
      payment_id: ids[index] || null,
      outcome: required(outcomes[index]),
    }));
  }).flat();
