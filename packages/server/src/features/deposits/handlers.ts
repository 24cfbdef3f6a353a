import { findAsset } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { type Assets, assetId } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import { required } from '../../platform/runtime/required.ts';
import { issueAddress } from './addresses.ts';
import type { Deps } from './deps.ts';
import { presentDeposit, presentDepositAddress } from './present.ts';
import type { DepositAddressRow } from './store.ts';
import * as store from './store.ts';

const RECENT_DEPOSITS = 20;

async function presentAddresses(assets: Assets, query: Query, rows: DepositAddressRow[]) {
  const addresses = [...new Set(rows.map(({ address }) => address))];
  const recent = await store.readRecent(query, { addresses, limit: RECENT_DEPOSITS });
  return rows.map((row) =>
    presentDepositAddress(
      assets,
      row,
      recent.filter(({ address }) => address === row.address),
    ),
  );
}

const withRecentDeposits = async (assets: Assets, query: Query, row: DepositAddressRow) =>
  required((await presentAddresses(assets, query, [row]))[0]);

export const handlers: Handlers<'deposits', Deps> = {
  createDepositAddress(deps, { commit, refuse, merchant, key, body }) {
    const { user_identifier = null, idempotency_key = null } = body;
    const earlier = idempotency_key === null ? undefined : store.byIdempotencyKey(key.id, idempotency_key);
    return commit(
      {
        lookups: earlier && [earlier],
        original(tx) {
          if (!earlier?.row) return undefined;
          const isSame =
            earlier.row.asset === assetId(body.currency, body.network).toUpperCase() &&
            earlier.row.user_identifier === user_identifier;
          if (!isSame) throw refuse('IDEMPOTENCY_MISMATCH');
          return withRecentDeposits(deps.assets, tx.query, earlier.row);
        },
      },
      async (tx) => {
        const asset = findAsset(deps, body, refuse);
        const { family } = asset.rail;
        const known = await store.findUserAddress(tx.query, {
          merchantId: merchant.id,
          user: user_identifier,
          family,
          asset: asset.id,
        });
        if (known?.asset === asset.id && !earlier) return withRecentDeposits(deps.assets, tx.query, known);
        const count = await deps.merchants.countRows(tx, merchant.id, 'deposit_addresses');
        deps.merchants.checkLimit(merchant, 'max_deposit_addresses', count, refuse);
        const row: DepositAddressRow = {
          id: newId('addr'),
          merchant_id: merchant.id,
          sequence: tx.nextSequence(merchant.id),
          address: known?.address ?? (await issueAddress(deps.chains, tx, merchant.id, family)),
          family,
          asset: asset.id,
          user_identifier,
          key_id: key.id,
          idempotency_key,
          created_at: tx.now,
        };
        tx.insert('deposit_addresses', row);
        return withRecentDeposits(deps.assets, tx.query, row);
      },
    );
  },

  async getDepositAddress({ assets, database: { query } }, { merchant, params, refuse }) {
    const row = await store.findDepositAddress(query, { id: params.id, merchantId: merchant.id });
    if (!row) throw refuse('NOT_FOUND');
    return withRecentDeposits(assets, query, row);
  },

  async listDepositAddresses({ assets, database }, { merchant, query }) {
    const where = { merchant_id: merchant.id };
    const page = await readPage(database, { from: 'deposit_addresses', where }, query, (row) => row);
    return { ...page, rows: await presentAddresses(assets, database.query, page.rows) };
  },

  async listDeposits({ assets, database }, { merchant, query }) {
    const { invoice_id } = query;
    const invoice = invoice_id ? await store.findInvoiceAddress(database.query, { id: invoice_id }) : undefined;
    if (invoice_id && invoice?.merchant_id !== merchant.id) return { rows: [], nextCursor: null };
    const where = { merchant_id: merchant.id, address: invoice?.address, tx_hash: query.tx_hash?.toLowerCase() };
    const page = await readPage(database, { from: 'deposits', where }, query, (row) => row);
    const invoiceIds = await store.readInvoiceIds(database.query, page.rows);
    return { ...page, rows: page.rows.map((row) => presentDeposit(assets, row, invoiceIds.get(row.address))) };
  },
};
