import { listRefunds_query } from '@tillgate/contract/generated/schemas';
import { readAmount } from '../chains/index.ts';
import { orAny, readPage } from '../db/paging.ts';
import type { Handlers } from '../feature.ts';
import { isOpen, readInvoice, refundable, reviseInvoice, withRefund } from '../invoices/index.ts';
import { formatUnits } from '../ledger/index.ts';
import { newId } from '../runtime/ids.ts';
import { checkPauses } from '../wallet/index.ts';
import { booksForSending, holdWithdrawals, readRecipient, type WithdrawalRow } from '../withdrawals/index.ts';
import { presentRefund, REFUND_ROWS, type RefundRow } from './rows.ts';

export const handlers: Handlers<'refunds'> = {
  async createRefund(gateway, { commit, refuse, merchant, key, params, body }) {
    checkPauses(gateway, 'refund', refuse);
    const found = await readInvoice(gateway.database.query, merchant.id, params.id, refuse);
    // The config may have dropped the asset since the invoice was made.
    const asset = gateway.chains.assets.find(({ id }) => id === found.asset);
    if (!asset) throw refuse('NO_HOT_WALLET');
    const asked = body.amount === undefined ? undefined : readAmount(asset, body.amount);
    const canSign = await asset.rail.canSign();

    return commit({ merchants: booksForSending(merchant) }, async (tx) => {
      const row = await reviseInvoice(gateway, tx, { row: await readInvoice(tx.query, merchant.id, found.id, refuse) });
      const left = refundable(row);
      const amount = asked ?? left;
      if (isOpen(row) || row.received === 0n || amount === 0n)
        throw refuse('INVOICE_NOT_REFUNDABLE', { current_status: row.status });
      if (amount > left) throw refuse('REFUND_EXCEEDS_NET', { refundable: formatUnits(left, asset.decimals) });

      const id = newId('ref');
      const recipients = [readRecipient(asset, { ...body, amount: formatUnits(amount, asset.decimals) }, refuse)];
      const [withdrawal] = (await holdWithdrawals(
        gateway,
        tx,
        { kind: 'refund', merchant, keyId: key.id, asset, recipients, canSign, sourceId: id },
        refuse,
      )) as [WithdrawalRow];
      const refund = presentRefund(gateway.assets, { ...withdrawal, invoice_id: row.id });
      const was_paid = row.paid_at !== null;
      tx.insert('refunds', {
        id,
        merchant_id: merchant.id,
        sequence: tx.nextSequence(merchant.id),
        invoice_id: row.id,
        status: withdrawal.status,
        was_paid,
      });
      tx.emit(merchant.id, 'refund.created', refund);
      await reviseInvoice(gateway, tx, withRefund(row, amount, was_paid));
      return refund;
    });
  },

  listRefunds: ({ database, assets }, { merchant, query }) =>
    readPage(
      database,
      {
        from: REFUND_ROWS,
        where: {
          owner_id: merchant.id,
          refund_status: orAny(query.status, listRefunds_query.shape.status),
          invoice_id: query.invoice_id,
        },
        by: 'refund_sequence',
      },
      query,
      (row: RefundRow) => presentRefund(assets, row),
    ),

  async getRefund({ database, assets }, { merchant, params, refuse }) {
    const [row] = await database.query<RefundRow>(
      `SELECT * FROM ${REFUND_ROWS} WHERE source_id = $1 AND owner_id = $2`,
      [params.id, merchant.id],
    );
    if (!row) throw refuse('REFUND_NOT_FOUND');
    return presentRefund(assets, row);
  },
};
