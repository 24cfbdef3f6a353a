import { findAsset, readAmount } from '../../platform/chains/index.ts';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { formatUnits } from '../../platform/ledger/index.ts';
import { newId, randomText } from '../../platform/runtime/ids.ts';
import { invalid } from '../../platform/runtime/refusal.ts';
import type { Deps } from './deps.ts';
import { presentInvoice } from './present.ts';
import { reviseInvoice } from './revise.ts';
import type { InvoiceRow } from './store.ts';
import * as store from './store.ts';

/** 130 bits. */
const TOKEN_LENGTH = 26;

export const handlers: Handlers<'invoices', Deps> = {
  createInvoice(deps, { commit, refuse, merchant, body }) {
    const { order_id = null, description = null, redirect_url = null, metadata = {} } = body;
    if (redirect_url !== null && !/^https?:\/\//i.test(redirect_url))
      throw invalid({ field: 'redirect_url', rule: 'http_url' });
    const asset = findAsset(deps, body, refuse);
    const amount = readAmount(asset, body.amount);
    if (merchant.pay_in_assets?.includes(asset.id) === false) throw refuse('PAY_IN_ASSET_NOT_ALLOWED');
    if (amount < asset.minAmount)
      throw refuse('BELOW_MINIMUM', { min_amount: formatUnits(asset.minAmount, asset.decimals) });

    const id = newId('inv');
    const open = store.openCountOf(merchant.id);
    const earlier = order_id === null ? undefined : store.byOrderId(merchant.id, order_id);
    return deps.pool.withAddress(asset.rail.family, (assign) =>
      commit({ lookups: earlier ? [open, earlier] : [open] }, (tx) => {
        if (earlier?.row) throw refuse('DUPLICATE_ORDER_ID', { existing_id: earlier.row.id });
        const count = open.row?.count ?? 0;
        if (count >= merchant.max_open_addresses) throw refuse('POOL_EXHAUSTED');
        const row: InvoiceRow = {
          id,
          merchant_id: merchant.id,
          sequence: tx.nextSequence(merchant.id),
          token: randomText(TOKEN_LENGTH),
          address: assign(tx, merchant.id),
          asset: asset.id,
          amount,
          tolerance_bps: body.underpayment_tolerance_bps,
          fee_bps: merchant.fee_bps,
          order_id,
          description,
          redirect_url,
          metadata,
          status: 'awaiting_deposit',
          is_cancelled: false,
          received: 0n,
          pending: 0n,
          fee: 0n,
          fee_taken: 0n,
          refunded: 0n,
          refunded_unpaid: 0n,
          paid_late: false,
          paid_at: null,
          expires_at: new Date(tx.now.getTime() + body.expires_in * 1000),
          created_at: tx.now,
        };
        const invoice = presentInvoice(deps, row);
        tx.insert('invoices', row);
        tx.put(open, { merchant_id: merchant.id, count: count + 1 });
        tx.emit(merchant.id, 'invoice.created', invoice);
        return invoice;
      }),
    );
  },

  listInvoices: (deps, { merchant, query }) =>
    readPage(
      deps.database,
      {
        from: 'invoices',
        where: { merchant_id: merchant.id, status: query.status, order_id: query.order_id },
        unique: 'order_id',
      },
      query,
      (row) => presentInvoice(deps, row),
    ),

  getInvoice: async (deps, { merchant, params, refuse }) =>
    presentInvoice(deps, await store.readInvoice(deps.database.query, merchant.id, params.id, refuse)),

  cancelInvoice: (deps, { commit, refuse, merchant, params }) =>
    commit({}, async (tx) => {
      // Its time may have run out since the worker last looked.
      const row = await reviseInvoice(deps, tx, {
        row: await store.readInvoice(tx.query, merchant.id, params.id, refuse),
      });
      if (row.status !== 'awaiting_deposit') throw refuse('INVOICE_NOT_CANCELLABLE', { current_status: row.status });
      return presentInvoice(deps, await reviseInvoice(deps, tx, { row, change: { is_cancelled: true } }));
    }),
};
