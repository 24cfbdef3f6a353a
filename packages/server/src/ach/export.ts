// Cutting a file. It holds the house's book, so two exports take turns, and an entry's file commits with the file itself.
import type { Schemas } from '@tillgate/contract';
import {
  afterBankingDays,
  type Batch,
  bankClock,
  type Entry,
  endOfBankDay,
  MAX_FILE_CENTS,
  type Originator,
  traceNumber,
  writeFile,
} from '@tillgate/rails/nacha';
import type { Query } from '../db/database.ts';
import type { Gateway } from '../gateway.ts';
import { HOUSE, type Transaction } from '../ledger/index.ts';
import { endRefund, failPayment, failureOfReturn, type PaymentRow, railsOf } from '../payments/index.ts';
import { newId } from '../runtime/ids.ts';
import { directionOf, type EntryRow, type FileRow, presentFile } from './rows.ts';
import { readSources, type Sources } from './sources.ts';

const MAX_ENTRIES = 10_000;
const SETTLES_AFTER_BANKING_DAYS = 2;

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

function entryOf({ vault }: Gateway, { id, amount }: EntryRow, payment: PaymentRow, trace: string): Entry {
  const account = payment.method as Required<NonNullable<PaymentRow['method']>>;
  return {
    routingNumber: account.routing_number,
    accountNumber: vault.open(String(payment.sealed_account), payment.id),
    accountType: account.account_type,
    holderName: account.holder_name,
    cents: amount,
    identifier: id.slice(-15),
    trace,
  };
}

/** A filed debit starts its wait, and a filed credit has left. In a sandbox the processor has seen to both. */
function markSent(gateway: Gateway, tx: Transaction, entry: EntryRow, sources: Sources, settlesAt: Date): void {
  const payment = sources.payments.get(entry.payment_id) as PaymentRow;
  if (payment.reference) return;
  const refund = sources.refunds.get(entry.id);
  if (refund) sources.payments.set(payment.id, endRefund(gateway, tx, payment, refund, null).payment);
  else tx.update('payments', payment.id, { settles_at: settlesAt, check_at: settlesAt });
}

async function fileEntries(
  gateway: Gateway,
  tx: Transaction,
  { originator, effectiveDate, sources }: { originator: Originator; effectiveDate: string; sources: Sources },
  entries: Waiting[],
): Promise<Schemas['AchFile'] & { content: string }> {
  const [last] = await tx.query<FileRow>(
    'SELECT file_number, entries_so_far FROM ach_files ORDER BY sequence DESC LIMIT 1',
  );
  const id = newId('ach');
  const fileNumber = (last?.file_number ?? -1) + 1;
  const settlesAt = endOfBankDay(afterBankingDays(effectiveDate, SETTLES_AFTER_BANKING_DAYS));
  const totals = { debit: 0n, credit: 0n };
  const batches = new Map<string, Batch>();
  let entryNumber = last?.entries_so_far ?? 0;

  // Trace numbers must rise through the file, so the entries are put in their batches' order first.
  const batchOf = (entry: EntryRow): string => `${entry.merchant_id} ${directionOf(entry) === 'debit' ? 1 : 2}`;
  for (const entry of entries.toSorted((a, b) => batchOf(a).localeCompare(batchOf(b)))) {
    const direction = directionOf(entry);
    const trace = traceNumber(originator, entryNumber++);
    const batch = batches.get(batchOf(entry)) ?? { direction, merchantName: entry.merchant_name, entries: [] };
    batch.entries.push(entryOf(gateway, entry, sources.payments.get(entry.payment_id) as PaymentRow, trace));
    batches.set(batchOf(entry), batch);
    totals[direction] += entry.amount;
    tx.update('ach_entries', entry.id, { file_id: id, trace });
    markSent(gateway, tx, entry, sources, settlesAt);
  }

  const content = writeFile({
    originator,
    createdAt: tx.now,
    fileNumber,
    effectiveDate,
    batches: [...batches.values()],
  });
  const row: FileRow = {
    id,
    sequence: tx.nextSequence(HOUSE),
    file_number: fileNumber,
    entries_so_far: entryNumber,
    effective_date: effectiveDate,
    entry_count: entries.length,
    debit_amount: totals.debit,
    credit_amount: totals.credit,
    sealed_content: gateway.vault.seal(content, id),
    created_at: tx.now,
  };
  tx.insert('ach_files', row);
  return { ...presentFile(row), content };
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
