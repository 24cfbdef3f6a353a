// Cutting a file. It holds the house's book, so two exports take turns, and an entry's file commits with the file itself.
import type { Schemas } from '@tillgate/contract';
import { afterBankingDays, bankClock, MAX_FILE_CENTS } from '@tillgate/rails/nacha';
import type { Query } from '../db/database.ts';
import type { Gateway } from '../gateway.ts';
import type { Transaction } from '../ledger/index.ts';
import { failPayment, failureOfReturn, railsOf } from '../payments/index.ts';
import { fileEntries } from './filing.ts';
import { directionOf, type EntryRow } from './rows.ts';
import { readSources, type Sources } from './sources.ts';

const MAX_ENTRIES = 10_000;

interface Waiting extends EntryRow {
  merchant_name: string;
  /** The return that has barred its account since the entry was made. */
  barred_by: string | null;
}

// The pause on refunds also stops the credits that were accepted before it.
const WAITING = `
  SELECT e.*, m.name AS merchant_name, b.ach_return_code AS barred_by
  FROM (SELECT * FROM ach_entries WHERE file_id IS NULL AND merchant_id = ANY($1) AND (id = payment_id OR NOT $2) ORDER BY id LIMIT ${MAX_ENTRIES}) e
  JOIN merchants m ON m.id = e.merchant_id
  JOIN payments p ON p.id = e.payment_id
  LEFT JOIN barred_accounts b ON b.merchant_id = p.merchant_id AND b.fingerprint = p.fingerprint
  ORDER BY e.id`;

export async function merchantsWaiting(query: Query): Promise<string[]> {
  const rows = await query<EntryRow>('SELECT DISTINCT merchant_id FROM ach_entries WHERE file_id IS NULL');
  return rows.map(({ merchant_id }) => merchant_id);
}

export async function countWaiting(query: Query): Promise<number> {
  const [row] = await query<{ count: number }>('SELECT count(*) FROM ach_entries WHERE file_id IS NULL');
  return row?.count ?? 0;
}

/** Fails the debits of accounts that may no longer be debited, and takes as many of the rest as the totals can hold. */
async function choose(
  gateway: Gateway,
  tx: Transaction,
  waiting: Waiting[],
  { payments }: Sources,
): Promise<Waiting[]> {
  const totals = { debit: 0n, credit: 0n };
  const dropped: string[] = [];
  const chosen = waiting.filter((entry) => {
    const payment = payments.get(entry.id);
    if (entry.barred_by && payment) {
      // Only a sandbox's debit can settle, or be returned, before it is filed.
      if (payment.funds === 'pending')
        failPayment(gateway, tx, payment, { ...failureOfReturn(entry.barred_by), ach_return_code: null });
      dropped.push(entry.id);
      return false;
    }
    totals[directionOf(entry)] += entry.amount;
    return totals[directionOf(entry)] <= MAX_FILE_CENTS;
  });
  if (dropped.length > 0) await tx.query('DELETE FROM ach_entries WHERE id = ANY($1)', [dropped]);
  return chosen;
}

/** `merchants` are those whose books this write holds. */
export async function cutFile(gateway: Gateway, tx: Transaction, merchants: string[]): Promise<Schemas['AchExport']> {
  const { originator } = railsOf(gateway);
  const effectiveDate = afterBankingDays(bankClock(tx.now).date, 1);
  const waiting = originator
    ? await tx.query<Waiting>(WAITING, [merchants, gateway.settings.last().refunds_paused])
    : [];
  const sources = await readSources(tx.query, waiting);
  const entries = await choose(gateway, tx, waiting, sources);
  const nothing = { id: null, content: null, entry_count: 0, debit_amount: 0, credit_amount: 0 };
  const file =
    originator && entries.length > 0
      ? await fileEntries(gateway, tx, { originator, effectiveDate, sources }, entries)
      : { ...nothing, effective_date: effectiveDate, created_at: tx.now.toISOString() };
  return { ...file, entries_waiting: await countWaiting(tx.query) };
}
