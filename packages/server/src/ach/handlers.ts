import type { Query } from '../db/database.ts';
import { readPage } from '../db/paging.ts';
import type { Handlers } from '../feature.ts';
import { Checkpoint } from '../http/call.ts';
import { readMerchant } from '../operator/index.ts';
import { bookReturn, cancelDebits, liftBar, type PaymentRow, readPayment } from '../payments/index.ts';
import type { Refuse } from '../runtime/refusal.ts';
import { countWaiting, cutFile, merchantsWaiting } from './export.ts';
import { checkFile, importReturns, presentReturns, type Receipt } from './import.ts';
import { type FileRow, type FlagRow, presentFile, presentFlag } from './rows.ts';

const FILES_WITHOUT_CONTENT =
  '(SELECT id, sequence, effective_date, entry_count, debit_amount, credit_amount, created_at FROM ach_files) files';

const MAX_CANCELLED = 10_000;
const WAITING_DEBITS = `
  SELECT p.* FROM ach_entries e JOIN payments p USING (id)
  WHERE e.merchant_id = $1 AND e.file_id IS NULL AND p.funds = 'pending' ORDER BY id LIMIT ${MAX_CANCELLED + 1}`;

async function readFlag(query: Query, id: string, refuse: Refuse<'NOT_FOUND'>): Promise<FlagRow> {
  const [flag] = await query<FlagRow>('SELECT * FROM ach_flags WHERE id = $1', [id]);
  if (!flag) throw refuse('NOT_FOUND');
  return flag;
}

export const handlers: Handlers<'ach'> = {
  async createAchFile(gateway, { commit }) {
    const merchants = await merchantsWaiting(gateway.database.query);
    return commit({ merchants, alone: true }, (tx) => cutFile(gateway, tx, merchants));
  },

  async getAchFile({ database, vault }, { params, refuse }) {
    const [row] = await database.query<FileRow>('SELECT * FROM ach_files WHERE id = $1', [params.id]);
    if (!row) throw refuse('NOT_FOUND');
    const content = vault.open(row.sealed_content, row.id);
    return { ...presentFile(row), content, entries_waiting: await countWaiting(database.query) };
  },

  listAchFiles: ({ database }, { query }) => readPage(database, { from: FILES_WITHOUT_CONTENT }, query, presentFile),

  // The idempotency record keeps the receipt, which is far smaller than the reply. A repeat brings the same file.
  async importAchReturns(gateway, { body, query, commit }) {
    const text = checkFile(body);
    const present = (receipt: Receipt) => presentReturns(text, receipt);
    if (query.dry_run) return present(await importReturns(gateway, text, true));
    return commit({ present, finish: () => importReturns(gateway, text, false) }, () => new Checkpoint('checked'));
  },

  listAchFlags: ({ database }, { query }) =>
    readPage(database, { from: 'ach_flags', where: { outcome: query.outcome } }, query, presentFlag),

  async bookAchFlag(gateway, { commit, params, refuse }) {
    const { id, merchant_id } = await readFlag(gateway.database.query, params.id, refuse);
    return commit({ merchants: merchant_id ? [merchant_id] : [] }, async (tx) => {
      const flag = await readFlag(tx.query, id, refuse);
      if (flag.outcome !== 'late') throw refuse('CONFLICT', { current_status: flag.outcome });
      const payment = (await readPayment(tx.query, String(flag.payment_id))) as PaymentRow;
      await bookReturn(gateway, tx, payment, flag.ach_return_code);
      tx.update('ach_flags', id, { outcome: 'booked' });
      return presentFlag({ ...flag, outcome: 'booked' });
    });
  },

  async cancelAchDebits(gateway, { commit, params, refuse }) {
    const { id } = await readMerchant(gateway.database.query, params.id, refuse);
    return commit({ merchants: [id], alone: true }, async (tx) => {
      const waiting = await tx.query<PaymentRow>(WAITING_DEBITS, [id]);
      const cancelled = await cancelDebits(gateway, tx, waiting.slice(0, MAX_CANCELLED));
      const amount = Number(cancelled.reduce((sum, row) => sum + row.amount, 0n));
      return { merchant_id: id, debit_count: cancelled.length, amount, has_more: waiting.length > MAX_CANCELLED };
    });
  },

  async unbarAchAccount({ database }, { commit, params, refuse }) {
    const payment = await readPayment(database.query, params.id);
    if (!payment) throw refuse('NOT_FOUND');
    const { merchant_id, status } = payment;
    // Alone, because a debit in the same batch would go by the bar as it was read before.
    return commit({ merchants: [merchant_id], alone: true }, async (tx) => {
      const ach_return_code = await liftBar(tx, payment);
      if (!ach_return_code) throw refuse('CONFLICT', { current_status: status });
      return { merchant_id, ach_return_code };
    });
  },
};
