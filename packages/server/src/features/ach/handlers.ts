import type { Query } from '../../platform/db/database.ts';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { Checkpoint } from '../../platform/http/call.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import type { PaymentRow } from '../payments/index.ts';
import type { Deps } from './deps.ts';
import { countWaiting, cutFile, merchantsWaiting } from './export.ts';
import { checkFile, importReturns, presentReturns, type Receipt } from './import.ts';
import { type FileRow, type FlagRow, presentFile, presentFlag } from './rows.ts';

const MAX_CANCELLED = 10_000;
const WAITING_DEBITS = `
  SELECT p.* FROM ach_entries e JOIN payments p USING (id)
  WHERE e.merchant_id = $1 AND e.file_id IS NULL AND p.funds = 'pending' ORDER BY id LIMIT ${MAX_CANCELLED + 1}`;

async function readFlag(query: Query, id: string, refuse: Refuse<'NOT_FOUND'>): Promise<FlagRow> {
  const [flag] = await query<FlagRow>('SELECT * FROM ach_flags WHERE id = $1', [id]);
  if (!flag) throw refuse('NOT_FOUND');
  return flag;
}

export const handlers: Handlers<'ach', Deps> = {
  async createAchFile(deps, { commit }) {
    const merchants = await merchantsWaiting(deps.database.query);
    return commit({ merchants, alone: true }, (tx) => cutFile(deps, tx, merchants));
  },

  async getAchFile({ database, vault }, { params, refuse }) {
    const [row] = await database.query<FileRow>('SELECT * FROM ach_files WHERE id = $1', [params.id]);
    if (!row) throw refuse('NOT_FOUND');
    const content = vault.open(row.sealed_content, row.id);
    return { ...presentFile(row), content, entries_waiting: await countWaiting(database.query) };
  },

  listAchFiles: ({ database }, { query }) =>
    readPage(
      database,
      {
        from: 'ach_files',
        columns: ['id', 'sequence', 'effective_date', 'entry_count', 'debit_amount', 'credit_amount', 'created_at'],
      },
      query,
      presentFile,
    ),

  // The idempotency record keeps the receipt, which is far smaller than the reply. A repeat brings the same file.
  async importAchReturns(deps, { body, query, commit }) {
    const text = checkFile(body);
    const present = (receipt: Receipt) => presentReturns(text, receipt);
    if (query.dry_run) return present(await importReturns(deps, text, true));
    return commit({ present, finish: () => importReturns(deps, text, false) }, () => new Checkpoint('checked'));
  },

  listAchFlags: ({ database }, { query }) =>
    readPage(database, { from: 'ach_flags', where: { outcome: query.outcome } }, query, presentFlag),

  async bookAchFlag(deps, { commit, params, refuse }) {
    const { id, merchant_id } = await readFlag(deps.database.query, params.id, refuse);
    return commit({ merchants: merchant_id ? [merchant_id] : [] }, async (tx) => {
      const flag = await readFlag(tx.query, id, refuse);
      if (flag.outcome !== 'late') throw refuse('CONFLICT', { current_status: flag.outcome });
      const payment = (await deps.payments.read(tx.query, String(flag.payment_id))) as PaymentRow;
      await deps.payments.bookReturn(tx, payment, flag.ach_return_code);
      tx.update('ach_flags', id, { outcome: 'booked' });
      return presentFlag({ ...flag, outcome: 'booked' });
    });
  },

  async cancelAchDebits(deps, { commit, params, refuse }) {
    const { id } = await deps.merchants.read(deps.database.query, params.id, refuse);
    return commit({ merchants: [id], alone: true }, async (tx) => {
      const waiting = await tx.query<PaymentRow>(WAITING_DEBITS, [id]);
      const cancelled = await deps.payments.cancelDebits(tx, waiting.slice(0, MAX_CANCELLED));
      const amount = Number(cancelled.reduce((sum, row) => sum + row.amount, 0n));
      return { merchant_id: id, debit_count: cancelled.length, amount, has_more: waiting.length > MAX_CANCELLED };
    });
  },

  async unbarAchAccount(deps, { commit, params, refuse }) {
    const { database } = deps;
    const payment = await deps.payments.read(database.query, params.id);
    if (!payment) throw refuse('NOT_FOUND');
    const { merchant_id, status } = payment;
    return commit({ merchants: [merchant_id] }, async (tx) => {
      const ach_return_code = await deps.payments.liftBar(tx, payment);
      if (!ach_return_code) throw refuse('CONFLICT', { current_status: status });
      return { merchant_id, ach_return_code };
    });
  },
};
