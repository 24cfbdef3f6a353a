import type { EventData, EventType } from '@tillgate/contract';
import type { Query } from '../db/database.ts';
import type { NewRow, Row, Table } from '../db/tables.ts';
import { sequenceId } from '../runtime/ids.ts';
import type { Lookup } from './lookups.ts';
import { createStaging, type Staging, tableOf } from './staging.ts';
import { applyTransfer, type Balance, EMPTY_BALANCE, LedgerFault, type Transfer } from './transfers.ts';
import type { WriteSet } from './write-set.ts';

/**
 * One piece of work's view of a shared commit. It behaves as a transaction of its own: if the work throws, nothing
 * that it did remains. The work may be run twice, so it touches nothing but this, and never the network.
 */
export interface Transaction extends Pick<Staging, 'feed' | 'put'> {
  insert<Name extends Table>(table: Name, row: NewRow<Name>): void;
  /** A change that is undefined is left out. */
  update<Name extends Table>(table: Name, id: string, changes: Partial<Row<Name>>): void;
  /** Business time. */
  now: Date;
  /** Sees all earlier writes, as a lookup does. It costs a round trip of its own, so a hot path uses a lookup. */
  query: Query;
  balance(merchantId: string, asset: string): Balance;
  balances(merchantId: string): ReadonlyMap<string, Balance>;
  /** An amount of zero is skipped. */
  transfer(transfer: Transfer): void;
  emit<Type extends EventType>(merchantId: string, type: Type, data: EventData<Type>): void;
  /** The next number in a book: the `sequence` of a row that will be paged. A row from an earlier commit gives its date. */
  nextSequence(merchantId: string, createdAt?: Date): number;
  afterCommit(callback: () => void): void;
}

export interface Book {
  sequence: number;
  balances: ReadonlyMap<string, Balance>;
  /** The latest `created_at` of all the rows that it has numbered. */
  latestAt: Date | null;
  /** The earliest `created_at` of the rows that it has numbered in this commit. */
  earliestAt: Date | null;
}

/** What the pieces of work in one commit share. */
export interface Batch {
  query: Query;
  now: Date;
  books: Map<string, Book>;
  staging: Staging;
  written: WriteSet;
  /** Statements that were sent and not waited for. The commit waits for them all. */
  track(statements: Promise<unknown>[]): void;
  callbacks: (() => void)[];
}

export interface Funded {
  merchantId: string;
  asset: string;
}

export interface OpenTransaction {
  transaction: Transaction;
  /** The balances whose `available` this work has raised from nothing, or from a debt, to something. */
  funded(): Funded[];
  keep(): void;
  discard(): void;
}

export function openTransaction(batch: Batch, savepoint: string, merchants: string[]): OpenTransaction {
  const staging = createStaging();
  const changed = new Map<string, Book>();
  const callbacks: (() => void)[] = [];
  const puts: [Lookup<unknown>, object][] = [];
  let hasSavepoint = false;

  function bookOf(merchantId: string): Book {
    const book = changed.get(merchantId) ?? batch.books.get(merchantId);
    if (!book || !merchants.includes(merchantId))
      throw new LedgerFault(`The book of ${merchantId} is not locked by this work`);
    return book;
  }

  function nextSequence(merchantId: string, createdAt = batch.now, balances = bookOf(merchantId).balances): number {
    const { sequence, latestAt, earliestAt } = bookOf(merchantId);
    changed.set(merchantId, {
      sequence: sequence + 1,
      balances,
      latestAt: latestAt && latestAt.getTime() > createdAt.getTime() ? latestAt : createdAt,
      earliestAt: earliestAt && earliestAt.getTime() < createdAt.getTime() ? earliestAt : createdAt,
    });
    return sequence + 1;
  }

  const transaction: Transaction = {
    now: batch.now,
    insert(table, row) {
      staging.insert(table, row);
      batch.written.noteInsert(table, row);
    },
    update(table, id, changes) {
      staging.update(table, id, changes);
      batch.written.noteUpdate(table, id, changes);
    },
    feed(statement, row) {
      staging.feed(statement, row);
      batch.written.noteTable(tableOf(statement));
    },
    put(lookup, row) {
      staging.put(lookup, row);
      puts.push([lookup, row]);
    },
    nextSequence,
    afterCommit: (callback) => void callbacks.push(callback),
    balances: (merchantId) => bookOf(merchantId).balances,
    balance: (merchantId, asset) => bookOf(merchantId).balances.get(asset) ?? EMPTY_BALANCE,

    async query<Found>(sql: string, values?: unknown[], timeoutMs?: number) {
      if (!hasSavepoint) batch.track([...batch.staging.flush(batch.query), batch.query(`SAVEPOINT ${savepoint}`)]);
      hasSavepoint = true;
      batch.written.noteQuery(sql);
      const writes = staging.flush(batch.query);
      const [, rows] = await Promise.all([Promise.all(writes), batch.query<Found>(sql, values, timeoutMs)]);
      return rows;
    },

    transfer(transfer) {
      const { merchantId, asset, from, to, amount } = transfer;
      if (amount === 0n) return;
      const after = applyTransfer(transaction.balance(merchantId, asset), transfer);
      const sequence = nextSequence(merchantId, batch.now, new Map(bookOf(merchantId).balances).set(asset, after));
      transaction.insert('ledger_transfers', {
        merchant_id: merchantId,
        sequence,
        id: sequenceId('txn', sequence),
        type: transfer.type,
        asset,
        from_account: from,
        to_account: to,
        amount,
        available_after: from === 'available' || to === 'available' ? after.available : null,
        source_id: transfer.sourceId,
        tx_hash: transfer.txHash ?? null,
        created_at: batch.now,
      });
    },

    emit(merchantId, type, data) {
      const sequence = nextSequence(merchantId);
      transaction.insert('events', {
        merchant_id: merchantId,
        sequence,
        id: sequenceId('evt', sequence),
        type,
        data,
        created_at: batch.now,
      });
    },
  };

  return {
    transaction,
    funded() {
      const funded: Funded[] = [];
      for (const [merchantId, { balances }] of changed) {
        const before = batch.books.get(merchantId)?.balances;
        for (const [asset, { available }] of balances)
          if (available > 0n && (before?.get(asset)?.available ?? 0n) <= 0n) funded.push({ merchantId, asset });
      }
      return funded;
    },
    keep() {
      if (hasSavepoint) batch.track([batch.query(`RELEASE ${savepoint}`)]);
      staging.moveTo(batch.staging);
      for (const [merchantId, book] of changed) batch.books.set(merchantId, book);
      for (const [lookup, row] of puts) batch.written.notePut(lookup, row);
      batch.callbacks.push(...callbacks);
    },
    discard() {
      if (hasSavepoint) batch.track([batch.query(`ROLLBACK TO ${savepoint}; RELEASE ${savepoint}`)]);
    },
  };
}
