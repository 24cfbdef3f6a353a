// Exports a file. The write holds the house's book, so exports run one at a time, and entries commit with their file.

import type { Schemas } from '@tillgate/contract';
import { afterBankingDays, bankClock, MAX_FILE_CENTS } from '@tillgate/rails/nacha';
import { type Transaction, USD } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { fileEntries } from './filing.ts';
import * as store from './store.ts';
import { directionOf, readSources, type Sources } from './store.ts';

const MAX_ENTRIES = 10_000;

type Waiting = Awaited<ReturnType<typeof store.readWaiting>>[number];

const OUTFLOWS = { debit: 'ach_debit', credit: 'payment_refund' } as const;

async function readSendable(deps: Deps, tx: Transaction, merchants: string[]): Promise<Waiting[]> {
  const areCreditsPaused = deps.gate.pauseOf(deps.settings.last(), OUTFLOWS.credit) !== undefined;
  const limits = { limit: MAX_ENTRIES, maxCents: MAX_FILE_CENTS };
  const entries = await store.readWaiting(tx.query, { merchants, areCreditsPaused, ...limits });
  const gate = await deps.gate.read(tx, merchants);
  return entries.filter((entry) => {
    const { merchant_id: merchantId, amount } = entry;
    return !gate.stop({ outflow: OUTFLOWS[directionOf(entry)], merchantId, asset: USD.id, amount });
  });
}

/** Fails the debits of accounts that may no longer be debited, and takes as many of the rest as the totals can hold. */
async function choose({ payments }: Deps, tx: Transaction, waiting: Waiting[], sources: Sources): Promise<Waiting[]> {
  const totals = { debit: 0n, credit: 0n };
  const dropped: string[] = [];
  const chosen = waiting.filter((entry) => {
    const payment = sources.payments.get(entry.id);
    if (entry.barred_by && payment) {
      // Only a sandbox's debit can settle, or be returned, before it is filed.
      if (payment.funds === 'pending')
        payments.failPayment(tx, payment, { ...payments.failureOfReturn(entry.barred_by), ach_return_code: null });
      dropped.push(entry.id);
      return false;
    }
    const direction = directionOf(entry);
    if (totals[direction] + entry.amount > MAX_FILE_CENTS) return false;
    totals[direction] += entry.amount;
    return true;
  });
  if (dropped.length > 0) await store.deleteEntries(tx.query, { ids: dropped });
  return chosen;
}

/** `merchants` are those whose books this write holds. */
export async function exportFile(deps: Deps, tx: Transaction, merchants: string[]): Promise<Schemas['AchExport']> {
  const { originator } = deps.payments.rails;
  const effectiveDate = afterBankingDays(bankClock(tx.now).date, 1);
  const waiting = originator ? await readSendable(deps, tx, merchants) : [];
  const sources = await readSources(tx.query, waiting);
  const entries = await choose(deps, tx, waiting, sources);
  const nothing = { id: null, content: null, entry_count: 0, debit_amount: 0, credit_amount: 0 };
  const file =
    originator && entries.length > 0
      ? await fileEntries(deps, tx, { originator, effectiveDate, sources }, entries)
      : { ...nothing, effective_date: effectiveDate, created_at: tx.now.toISOString() };
  return { ...file, ...(await store.countWaiting(tx.query)) };
}
