// One database transaction for many pieces of work: lock and read, decide each in turn, write sets, commit.

import * as store from '../../../generated/ledger.ts';
import type { Query } from '../db/database.ts';
import { type Lookup, resolveLookups } from './lookups.ts';
import { createStaging } from './staging.ts';
import { type Batch, type Book, type Funded, openTransaction, type Transaction } from './transaction.ts';
import type { Balance } from './transfers.ts';
import { createWriteSet } from './write-set.ts';

export interface Work<T = unknown> {
  /** The books to lock. Work changes the rows of these merchants and no others. */
  merchants: string[];
  lookups?: Lookup<unknown>[] | undefined;
  run(transaction: Transaction): T | Promise<T>;
}

/** Runs at the end of work that has funded a balance, before any other work can spend from it. */
export type OnFunded = (transaction: Transaction, balance: Funded) => Promise<void>;

export type Outcome = { value: unknown } | { error: unknown };

/** A list that is filtered by date steps over about this many rows at each end of its period. */
const NUMBERS_PER_MARK = 64;

const lookupsOf = (works: Work[]): Lookup<unknown>[] => works.flatMap((work) => work.lookups ?? []);

/** The reads follow the lock, and so see its last holder's work. */
async function lockBooks(query: Query, works: Work[]): Promise<Map<string, Book>> {
  const merchants = [...new Set(works.flatMap((work) => work.merchants))];
  const [, , books, balances] = await Promise.all([
    query('BEGIN ISOLATION LEVEL READ COMMITTED'),
    store.applyCommitSettings(query),
    store.lockBooks(query, { merchants }),
    store.readBalances(query, { merchants }),
    ...resolveLookups(query, lookupsOf(works)),
  ]);
  const byMerchant = new Map(
    books.map(({ merchant_id, sequence, latest_at }) => [
      merchant_id,
      { sequence, balances: new Map<string, Balance>(), latestAt: latest_at, earliestAt: null },
    ]),
  );
  for (const balance of balances) byMerchant.get(balance.merchant_id)?.balances.set(balance.asset, balance);
  return byMerchant;
}

/** Also keeps the book's time marks true. They are explained in migrations/101_time_marks.sql. */
function saveBook({ books, staging, query, track }: Batch, merchantId: string, before: Book): void {
  const { sequence, latestAt, earliestAt } = books.get(merchantId) ?? before;
  if (!latestAt || !earliestAt) return;
  store.saveSequence(staging, { merchant_id: merchantId, sequence, latest_at: latestAt });
  if (before.latestAt && earliestAt < before.latestAt)
    track([store.extendTimeMarks(query, { merchantId, sequence, createdAt: earliestAt })]);
  if (Math.floor(sequence / NUMBERS_PER_MARK) > Math.floor(before.sequence / NUMBERS_PER_MARK))
    store.addTimeMark(staging, {
      merchant_id: merchantId,
      marked_at: latestAt,
      sequence,
      last_earlier_sequence: sequence,
    });
}

/** Resolves only after the commit, even for work that threw: its reason may rest on what a neighbour wrote. */
export async function commitTogether(
  query: Query,
  works: Work[],
  now: () => Date,
  onFunded: OnFunded,
): Promise<Outcome[]> {
  const before = await lockBooks(query, works);
  const sent: Promise<unknown>[] = [];
  const track = (statements: Promise<unknown>[]): void => {
    for (const statement of statements) statement.catch(() => undefined);
    sent.push(...statements);
  };
  const batch: Batch = {
    query,
    now: now(),
    books: new Map(before),
    staging: createStaging(),
    written: createWriteSet(lookupsOf(works)),
    track,
    callbacks: [],
  };

  const outcomes: Outcome[] = [];
  for (const [index, work] of works.entries()) {
    if (!(work.lookups ?? []).every(batch.written.refresh)) {
      const remaining = lookupsOf(works.slice(index));
      await Promise.all([...batch.staging.flush(query), ...resolveLookups(query, remaining)]);
      batch.written = createWriteSet(remaining);
    }
    const { transaction, funded, keep, discard } = openTransaction(batch, `work_${index}`, work.merchants);
    try {
      const value = await work.run(transaction);
      for (const balance of funded()) await onFunded(transaction, balance);
      outcomes.push({ value });
      keep();
    } catch (error) {
      outcomes.push({ error });
      discard();
    }
  }

  for (const [merchantId, book] of before) saveBook(batch, merchantId, book);
  await Promise.all([...sent, ...batch.staging.flush(query), query('COMMIT')]);
  for (const callback of batch.callbacks) queueMicrotask(callback);
  return outcomes;
}
