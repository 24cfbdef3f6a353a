import { listRefunds_query } from '@tillgate/contract/generated/schemas';
import { readAmount } from '../../platform/chains/index.ts';
import { orAny, readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { formatUnits } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Deps } from './deps.ts';
import { presentRefund } from './present.ts';
import * as store from './store.ts';

export const handlers: Handlers<'refunds', Deps> = {
  async createRefund(deps, { commit, refuse, merchant, key, params, body }) {
    deps.gate.checkPauses('refund', refuse);
    const found = await deps.invoices.read(deps.database.query, merchant.id, params.id, refuse);
    // The config may have dropped the asset since the invoice was made.
    const asset = deps.chains.assets.find(({ id }) => id === found.asset);
    if (!asset) throw refuse('NO_HOT_WALLET');
    const asked = body.amount === undefined ? undefined : readAmount(asset, body.amount);
    const canSign = await asset.rail.canSign();

    return commit({ merchants: deps.withdrawals.booksForSending(merchant) }, async (tx) => {
      const row = await deps.invoices.revise(tx, {
        row: await deps.invoices.read(tx.query, merchant.id, found.id, refuse),
      });
      const left = deps.invoices.refundable(row);
      const amount = asked ?? left;
      if (deps.invoices.isOpen(row) || row.received === 0n || amount === 0n)
        throw refuse('INVOICE_NOT_REFUNDABLE', { current_status: row.status });
      if (amount > left) throw refuse('REFUND_EXCEEDS_NET', { refundable: formatUnits(left, asset.decimals) });

      const id = newId('ref');
      const recipients = [
        deps.withdrawals.readRecipient(asset, { ...body, amount: formatUnits(amount, asset.decimals) }, refuse),
      ];
      const sending = { kind: 'refund', merchant, keyId: key.id, asset, recipients, canSign, sourceId: id } as const;
      const withdrawal = required((await deps.withdrawals.hold(tx, sending, refuse))[0]);
      const refund = presentRefund(deps.withdrawals, { ...withdrawal, invoice_id: row.id });
      const was_paid = row.paid_at !== null;
      tx.insert('refunds', {
        id,
        merchant_id: merchant.id,
        sequence: tx.nextSequence(merchant.id),
        invoice_id: row.id,
        status: withdrawal.status,
        was_paid,
        created_at: withdrawal.created_at,
      });
      tx.emit(merchant.id, 'refund.created', refund);
      await deps.invoices.revise(tx, deps.invoices.withRefund(row, amount, was_paid));
      return refund;
    });
  },

  async listRefunds(deps, { merchant, query }) {
    const status = orAny(query.status, listRefunds_query.shape.status);
    const where = { merchant_id: merchant.id, status, invoice_id: query.invoice_id };
    const page = await readPage(deps.database, { from: 'refunds', where }, query, ({ id }) => id);
    const rows = await store.readRefunds(deps.database.query, { ids: page.rows });
    return { ...page, rows: rows.map((row) => presentRefund(deps.withdrawals, row)) };
  },

  async getRefund(deps, { merchant, params, refuse }) {
    const row = await store.findRefund(deps.database.query, { id: params.id, merchantId: merchant.id });
    if (!row) throw refuse('REFUND_NOT_FOUND');
    return presentRefund(deps.withdrawals, row);
  },
};
