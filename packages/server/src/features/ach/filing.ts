// Puts chosen entries into a file: their batches and trace numbers, and what being filed does to each.

import type { Schemas } from '@tillgate/contract';
import {
  afterBankingDays,
  type Batch,
  type Entry,
  endOfBankDay,
  type Originator,
  traceNumber,
  writeFile,
} from '@tillgate/rails/nacha';
import type { Row } from '../../platform/db/tables.ts';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Deps } from './deps.ts';
import { presentFile } from './present.ts';
import * as store from './store.ts';
import { directionOf, type EntryRow, type FileRow, type Sources } from './store.ts';

const SETTLES_AFTER_BANKING_DAYS = 2;

function entryOf(vault: Deps['vault'], { id, amount }: EntryRow, payment: Row<'payments'>, trace: string): Entry {
  const account = required(payment.method);
  return {
    routingNumber: required(account.routing_number),
    accountNumber: vault.open(String(payment.sealed_account), payment.id),
    accountType: required(account.account_type),
    holderName: required(account.holder_name),
    cents: amount,
    identifier: id.slice(-15),
    trace,
  };
}

/** Filing sets when a debit settles, and completes a refund. In a sandbox the processor does both instead. */
function markSent(deps: Deps, tx: Transaction, entry: EntryRow, sources: Sources, settlesAt: Date): void {
  const payment = required(sources.payments.get(entry.payment_id));
  if (payment.reference) return;
  const refund = sources.refunds.get(entry.id);
  if (refund) sources.payments.set(payment.id, deps.payments.endRefund(tx, payment, refund, null).payment);
  else tx.update('payments', payment.id, { settles_at: settlesAt, check_at: settlesAt });
}

export async function fileEntries(
  deps: Deps,
  tx: Transaction,
  { originator, effectiveDate, sources }: { originator: Originator; effectiveDate: string; sources: Sources },
  entries: (EntryRow & { merchant_name: string })[],
): Promise<Schemas['AchFile'] & { content: string }> {
  const last = await store.findLastFile(tx.query);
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
    batch.entries.push(entryOf(deps.vault, entry, required(sources.payments.get(entry.payment_id)), trace));
    batches.set(batchOf(entry), batch);
    totals[direction] += entry.amount;
    tx.update('ach_entries', entry.id, { file_id: id, trace });
    markSent(deps, tx, entry, sources, settlesAt);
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
    sealed_content: deps.vault.seal(content, id),
    created_at: tx.now,
  };
  tx.insert('ach_files', row);
  return { ...presentFile(row), content };
}
