// Cutting a file. It holds the house's book, so two exports take turns, and an entry's file commits with the file itself.

import type { Schemas } from '@tillgate/contract';
import { afterBankingDays, bankClock, MAX_FILE_CENTS } from '@tillgate/rails/nacha';
import type { Query } from '../../platform/db/database.ts';
import { type Transaction, USD } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { fileEntries } from './filing.ts';
import { directionOf, type EntryRow } from './rows.ts';
import { readSources, type Sources } from './sources.ts';

const MAX_ENTRIES = 10_000;

interface Waiting extends EntryRow {
  merchant_name: string;
  /** The return that has barred its account since the entry was made. */
  barred_by: string | null;
}

const OUTFLOWS = { debit: 'ach_debit', credit: 'payment_refund' } as const;

// An entry's `share` is how much of a file its merchant has once the entry is in it, by count or by amount, whichever is
// more. Taking the smallest shares first divides a full file evenly. What the gate would stop is left out, so that it
// takes no room.
const WAITING = `
  SELECT e.*, m.name AS merchant_name, b.ach_return_code AS barred_by
  FROM (
    SELECT own.* FROM unnest($1::text[]) merchant (id), LATERAL (
      SELECT *, greatest(row_number() OVER queue / ${MAX_ENTRIES}.0, sum(amount) OVER queue / ${MAX_FILE_CENTS}.0)::float8 AS share
      FROM ach_entries
      WHERE file_id IS NULL AND merchant_id = merchant.id AND CASE WHEN id = payment_id
        THEN merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control IN ('merchant_status'))
        ELSE NOT $2 AND merchant_id NOT IN (SELECT merchant_id FROM stopped_merchants WHERE control IN ('merchant_status', 'debt')) END
      WINDOW queue AS (ORDER BY id = payment_id, id) ORDER BY id = payment_id, id LIMIT ${MAX_ENTRIES}
    ) own ORDER BY share, own.id LIMIT ${MAX_ENTRIES}
  ) e
  JOIN merchants m ON m.id = e.merchant_id
  JOIN payments p ON p.id = e.payment_id
  LEFT JOIN barred_accounts b ON b.merchant_id = p.merchant_id AND b.fingerprint = p.fingerprint
  ORDER BY e.share, e.id`;

export async function merchantsWaiting(query: Query): Promise<string[]> {
  const rows = await query<EntryRow>('SELECT DISTINCT merchant_id FROM ach_entries WHERE file_id IS NULL');
  return rows.map(({ merchant_id }) => merchant_id);
}

export async function countWaiting(query: Query): Promise<number> {
  const [row] = await query<{ count: number }>('SELECT count(*) FROM ach_entries WHERE file_id IS NULL');
  return row?.count ?? 0;
}

async function readWaiting(deps: Deps, tx: Transaction, merchants: string[]): Promise<Waiting[]> {
  const { settings } = deps;
  const areCreditsPaused = deps.gate.pauseOf(settings.last(), OUTFLOWS.credit) !== undefined;
  const entries = await tx.query<Waiting>(WAITING, [merchants, areCreditsPaused]);
  const gate = await deps.gate.read(tx, merchants);
  return entries.filter((entry) => {
    const { merchant_id: merchantId, amount } = entry;
    return !gate.stop({ outflow: OUTFLOWS[directionOf(entry)], merchantId, asset: USD.id, amount });
  });
}

/** Fails the debits of accounts that may no longer be debited, and takes as many of the rest as the totals can hold. */
async function choose(deps: Deps, tx: Transaction, waiting: Waiting[], { payments }: Sources): Promise<Waiting[]> {
  const totals = { debit: 0n, credit: 0n };
  const dropped: string[] = [];
  const chosen = waiting.filter((entry) => {
    const payment = payments.get(entry.id);
    if (entry.barred_by && payment) {
      // Only a sandbox's debit can settle, or be returned, before it is filed.
      if (payment.funds === 'pending')
        deps.payments.failPayment(tx, payment, {
          ...deps.payments.failureOfReturn(entry.barred_by),
          ach_return_code: null,
        });
      dropped.push(entry.id);
      return false;
    }
    const direction = directionOf(entry);
    if (totals[direction] + entry.amount > MAX_FILE_CENTS) return false;
    totals[direction] += entry.amount;
    return true;
  });
  if (dropped.length > 0) await tx.query('DELETE FROM ach_entries WHERE id = ANY($1)', [dropped]);
  return chosen;
}

/** `merchants` are those whose books this write holds. */
export async function cutFile(deps: Deps, tx: Transaction, merchants: string[]): Promise<Schemas['AchExport']> {
  const { originator } = deps.payments.rails;
  const effectiveDate = afterBankingDays(bankClock(tx.now).date, 1);
  const waiting = originator ? await readWaiting(deps, tx, merchants) : [];
  const sources = await readSources(tx.query, waiting);
  const entries = await choose(deps, tx, waiting, sources);
  const nothing = { id: null, content: null, entry_count: 0, debit_amount: 0, credit_amount: 0 };
  const file =
    originator && entries.length > 0
      ? await fileEntries(deps, tx, { originator, effectiveDate, sources }, entries)
      : { ...nothing, effective_date: effectiveDate, created_at: tx.now.toISOString() };
  return { ...file, entries_waiting: await countWaiting(tx.query) };
}
