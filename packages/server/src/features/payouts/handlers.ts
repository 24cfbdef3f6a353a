import { findAsset, type WalletAsset } from '../../platform/chains/index.ts';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { newId } from '../../platform/runtime/ids.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import type { Recipient } from '../withdrawals/index.ts';
import type { Deps } from './deps.ts';
import { presentPayout } from './present.ts';
import { statusOf } from './states.ts';
import type { PayoutRow } from './store.ts';
import * as store from './store.ts';

/** If the balance is too low, the error names the first recipient that the balance cannot cover. */
function checkBalance(
  gate: Deps['gate'],
  asset: WalletAsset,
  recipients: Recipient[],
  available: bigint,
  refuse: Refuse<'INSUFFICIENT_BALANCE'>,
): void {
  let total = 0n;
  let recipient_index: number | undefined;
  for (const [index, { amount }] of recipients.entries()) {
    total += amount + asset.withdrawalFee;
    if (total > available) recipient_index ??= index;
  }
  if (total > available)
    throw refuse('INSUFFICIENT_BALANCE', { ...gate.insufficient(asset, total, available), recipient_index });
}

export const handlers: Handlers<'payouts', Deps> = {
  async createPayout(deps, { commit, refuse, merchant, key, body }) {
    deps.gate.checkPauses('payout', refuse);
    const { order_id = null } = body;
    const asset = findAsset(deps, body, refuse);
    const recipients = body.recipients.map((given, index) =>
      deps.withdrawals.readRecipient(asset, given, refuse, index),
    );
    const canSign = await asset.rail.canSign();
    const earlier = order_id === null ? undefined : store.byOrderId(merchant.id, order_id);

    return commit(
      { merchants: deps.withdrawals.booksForSending(merchant), lookups: earlier && [earlier] },
      async (tx) => {
        if (earlier?.row) throw refuse('DUPLICATE_ORDER_ID', { existing_id: earlier.row.id });
        if (canSign) checkBalance(deps.gate, asset, recipients, tx.balance(merchant.id, asset.id).available, refuse);
        const id = newId('po');
        const withdrawals = await deps.withdrawals.hold(
          tx,
          { kind: 'payout', merchant, keyId: key.id, asset, recipients, canSign, sourceId: id },
          refuse,
        );
        const row: PayoutRow = {
          id,
          merchant_id: merchant.id,
          sequence: tx.nextSequence(merchant.id),
          asset: asset.id,
          order_id,
          status: statusOf(withdrawals),
          withdrawal_ids: withdrawals.map((withdrawal) => withdrawal.id),
          created_at: tx.now,
        };
        const payout = presentPayout(deps, { ...row, withdrawals });
        tx.insert('payouts', row);
        tx.emit(merchant.id, 'payout.created', payout);
        return payout;
      },
    );
  },

  async listPayouts(deps, { merchant, query }) {
    const { rows, nextCursor } = await readPage(
      deps.database,
      {
        from: 'payouts',
        where: { merchant_id: merchant.id, status: query.status, order_id: query.order_id },
        unique: 'order_id',
      },
      query,
      (row) => row,
    );
    const payouts = await store.withWithdrawals(deps.database.query, rows);
    return { rows: payouts.map((payout) => presentPayout(deps, payout)), nextCursor };
  },

  async getPayout(deps, { merchant, params, refuse }) {
    const { query } = deps.database;
    const rows = await store.readOwned(query, { id: params.id, merchantId: merchant.id });
    const [payout] = await store.withWithdrawals(query, rows);
    if (!payout) throw refuse('PAYOUT_NOT_FOUND');
    return presentPayout(deps, payout);
  },
};
