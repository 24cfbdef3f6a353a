import type { Query } from '../../platform/db/database.ts';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { Checkpoint } from '../../platform/http/call.ts';
import { HOUSE } from '../../platform/ledger/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Deps } from './deps.ts';
import { exportFile } from './export.ts';
import { checkFile, importReturns, type Receipt, replyOf } from './import.ts';
import { presentFile, presentFlag } from './present.ts';
import { updateFlag } from './states.ts';
import type { FlagRow } from './store.ts';
import * as store from './store.ts';

const MAX_CANCELLED = 10_000;

async function readFlag(query: Query, id: string, refuse: Refuse<'NOT_FOUND'>): Promise<FlagRow> {
  const flag = await store.findFlag(query, { id });
  if (!flag) throw refuse('NOT_FOUND');
  return flag;
}

export const handlers: Handlers<'ach', Deps> = {
  async createAchFile(deps, { commit }) {
    const merchants = (await store.readMerchantsWaiting(deps.database.query)).map((row) => row.merchant_id);
    return commit({ merchants, alone: true }, (tx) => exportFile(deps, tx, merchants));
  },

  async getAchFile({ database, vault }, { params, refuse }) {
    const row = await store.findFile(database.query, params);
    if (!row) throw refuse('NOT_FOUND');
    const content = vault.open(row.sealed_content, row.id);
    return { ...presentFile(row), content, ...(await store.countWaiting(database.query)) };
  },

  listAchFiles: ({ database }, { query }) => readPage(database, store.FILES, query, presentFile),

  // The idempotency record keeps the receipt, which is far smaller than the reply. A repeat brings the same file.
  async importAchReturns(deps, { body, query, commit }) {
    const text = checkFile(body);
    const present = (receipt: Receipt) => replyOf(text, receipt);
    if (query.dry_run) return present(await importReturns(deps, text, true));
    return commit({ present, finish: () => importReturns(deps, text, false) }, () => new Checkpoint('checked'));
  },

  listAchFlags: ({ database }, { query }) =>
    readPage(database, { from: 'ach_flags', book: HOUSE, where: { outcome: query.outcome } }, query, presentFlag),

  async bookAchFlag(deps, { commit, params, refuse }) {
    const { id, merchant_id } = await readFlag(deps.database.query, params.id, refuse);
    return commit({ merchants: merchant_id ? [merchant_id] : [] }, async (tx) => {
      const flag = updateFlag(tx, await readFlag(tx.query, id, refuse), 'booked', refuse);
      const payment = required(await deps.payments.read(tx.query, required(flag.payment_id)));
      await deps.payments.bookReturn(tx, payment, flag.ach_return_code);
      return presentFlag(flag);
    });
  },

  async cancelAchDebits(deps, { commit, params, refuse }) {
    const { id } = await deps.merchants.read(deps.database.query, params.id, refuse);
    return commit({ merchants: [id], alone: true }, async (tx) => {
      const waiting = await store.readWaitingDebits(tx.query, { merchantId: id, limit: MAX_CANCELLED + 1 });
      const cancelled = await deps.payments.cancelDebits(tx, waiting.slice(0, MAX_CANCELLED));
      const amount = Number(cancelled.reduce((sum, row) => sum + row.amount, 0n));
      return { merchant_id: id, debit_count: cancelled.length, amount, has_more: waiting.length > MAX_CANCELLED };
    });
  },

  async unbarAchAccount(deps, { commit, params, refuse }) {
    const payment = await deps.payments.read(deps.database.query, params.id);
    if (!payment) throw refuse('NOT_FOUND');
    const { merchant_id, status } = payment;
    return commit({ merchants: [merchant_id] }, async (tx) => {
      const ach_return_code = await deps.payments.liftBar(tx, payment);
      if (!ach_return_code) throw refuse('CONFLICT', { current_status: status });
      return { merchant_id, ach_return_code };
    });
  },
};
