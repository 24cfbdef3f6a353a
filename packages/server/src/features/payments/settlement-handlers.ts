// Dollars that the operator pays out to a merchant's bank.

import type { Schemas } from '@tillgate/contract';
import { type PageOf, type PageQuery, readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { USD } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import type { Deps } from './deps.ts';
import { presentSettlement, type SettlementRow } from './rows.ts';
import { dollarsOf } from './states.ts';

const list = ({ database }: Deps, merchant_id: string, page: PageQuery): Promise<PageOf<Schemas['Settlement']>> =>
  readPage(database, { from: 'settlements', where: { merchant_id } }, page, presentSettlement);

export const settlementHandlers = {
  async createSettlement(deps, { commit, params, body: { amount: cents, reference }, refuse }) {
    const merchant_id = (await deps.merchants.read(deps.database.query, params.id, refuse)).id;
    const amount = BigInt(cents);
    return commit({ merchants: [merchant_id] }, async (tx) => {
      deps.gate.checkFunds(tx, { merchantId: merchant_id, asset: USD, total: amount }, refuse);
      const earlier = await tx.query(
        'SELECT 1 FROM settlements WHERE merchant_id = $1 AND reference = $2 AND amount = $3',
        [merchant_id, reference, cents],
      );
      if (earlier.length > 0) throw refuse('CONFLICT', { current_status: 'recorded' });
      const sequence = tx.nextSequence(merchant_id);
      const row: SettlementRow = { id: newId('stl'), merchant_id, sequence, amount, reference, created_at: tx.now };
      tx.insert('settlements', row);
      tx.transfer({ ...dollarsOf(row), type: 'settlement', from: 'available', to: 'bank', amount });
      tx.emit(merchant_id, 'settlement.created', presentSettlement(row));
      return presentSettlement(row);
    });
  },

  listSettlements: (deps, { merchant, query }) => list(deps, merchant.id, query),

  listMerchantSettlements: async (deps, { params, query, refuse }) =>
    list(deps, (await deps.merchants.read(deps.database.query, params.id, refuse)).id, query),
} satisfies Partial<Handlers<'payments', Deps>>;
