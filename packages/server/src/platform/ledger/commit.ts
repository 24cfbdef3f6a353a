// One database transaction for many pieces of work: lock and read, decide each in turn, write sets, commit.

import { prepared, type Query } from '../db/database.ts';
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

// A reply promises a durable commit, whatever the database's default; and an instance that hangs must let go of its locks.
// Writes find their rows by key. Statistics lag behind a table that grows fast, so the planner is held to index probes.
const SETTINGS = prepared(`SELECT
  set_config('synchronous_commit', CASE current_setting('synchronous_commit') WHEN 'off' THEN 'on' ELSE current_setting('synchronous_commit') END, true),
  set_config('lock_timeout', '15s', true), set_config('idle_in_transaction_session_timeout', '20s', true),
  set_config('enable_seqscan', 'off', true),
  set_config('jit', 'off', true)`);
const LOCK_BOOKS = prepared('SELECT * FROM books WHERE merchant_id = ANY($1) ORDER BY merchant_id FOR NO KEY UPDATE');
const READ_BALANCES = prepared('SELECT * FROM balances WHERE merchant_id = ANY($1)');

const SAVE_SEQUENCES = prepared(`INSERT INTO books SELECT * FROM json_populate_recordset(null::books, $1)
  ON CONFLICT (merchant_id) DO UPDATE SET sequence = excluded.sequence`);

const lookupsOf = (works: Work[]): Lookup<unknown>[] => works.flatMap((work) => work.lookups ?? []);

/** Locks in sorted order, so that instances cannot deadlock. The reads follow the lock, and so see its last holder's work. */
async function lockBooks(query: Query, works: Work[]): Promise<Map<string, Book>> {
  const merchants = [...new Set(works.flatMap((work) => work.merchants))];
  const [, , books, balances] = await Promise.all([
    query('BEGIN ISOLATION LEVEL READ COMMITTED'),
    query(SETTINGS),
    query<{ merchant_id: string; sequence: number }>(LOCK_BOOKS, [merchants]),
    query<Balance & { merchant_id: string; asset: string }>(READ_BALANCES, [merchants]),
    ...resolveLookups(query, lookupsOf(works)),
  ]);
  const byMerchant = new Map(
    books.map(({ merchant_id, sequence }) => [merchant_id, { sequence, balances: new Map<string, Balance>() }]),
  );
  for (const balance of balances) byMerchant.get(balance.merchant_id)?.balances.set(balance.asset, balance);
  return byMerchant;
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

  for (const [merchant_id, { sequence }] of batch.books) {
    if (sequence !== before.get(merchant_id)?.sequence) batch.staging.feed(SAVE_SEQUENCES, { merchant_id, sequence });
  }
  await Promise.all([...sent, ...batch.staging.flush(query), query('COMMIT')]);
  for (const callback of batch.callbacks) queueMicrotask(callback);
  return outcomes;
}
