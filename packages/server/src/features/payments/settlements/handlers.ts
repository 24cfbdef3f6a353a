// Dollars that the operator pays out to a merchant's bank.

import type { Schemas } from '@tillgate/contract';
import type { Database } from '../../../platform/db/database.ts';
import { type PageOf, type PageQuery, readPage } from '../../../platform/db/paging.ts';
import type { Handlers } from '../../../platform/feature.ts';
import { USD } from '../../../platform/ledger/index.ts';
import { newId } from '../../../platform/runtime/ids.ts';
import type { Deps } from '../deps.ts';
import { inDollars } from '../states.ts';
import { presentSettlement } from './present.ts';
import type { SettlementRow } from './store.ts';
import * as store from './store.ts';

const list = (database: Database, merchant_id: string, page: PageQuery): Promise<PageOf<Schemas['Settlement']>> =>
  readPage(database, { from: 'settlements', where: { merchant_id } }, page, presentSettlement);

export const settlementHandlers = {
  async createSettlement(deps, { commit, params, body: { amount: cents, reference }, refuse }) {
    const merchant_id = (await deps.merchants.read(deps.database.query, params.id, refuse)).id;
    const amount = BigInt(cents);
    return commit({ merchants: [merchant_id] }, async (tx) => {
      deps.gate.checkFunds(tx, { merchantId: merchant_id, asset: USD, total: amount }, refuse);
      if (await store.findDuplicate(tx.query, { merchantId: merchant_id, reference, amount }))
        throw refuse('CONFLICT', { current_status: 'recorded' });
      const sequence = tx.nextSequence(merchant_id);
      const row: SettlementRow = { id: newId('stl'), merchant_id, sequence, amount, reference, created_at: tx.now };
      tx.insert('settlements', row);
      tx.transfer({ ...inDollars(row), type: 'settlement', from: 'available', to: 'bank', amount });
      tx.emit(merchant_id, 'settlement.created', presentSettlement(row));
      return presentSettlement(row);
    });
  },

  listSettlements: (deps, { merchant, query }) => list(deps.database, merchant.id, query),

  listMerchantSettlements: async (deps, { params, query, refuse }) =>
    list(deps.database, (await deps.merchants.read(deps.database.query, params.id, refuse)).id, query),
} satisfies Partial<Handlers<'payments', Deps>>;
