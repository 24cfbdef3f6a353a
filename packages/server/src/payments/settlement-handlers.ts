// Dollars that the operator pays out to a merchant's bank.
import type { Schemas } from '@tillgate/contract';
import { type PageOf, type PageQuery, readPage } from '../db/paging.ts';
import type { Handlers } from '../feature.ts';
import type { Gateway } from '../gateway.ts';
import { USD } from '../ledger/index.ts';
import { readMerchant } from '../operator/index.ts';
import { newId } from '../runtime/ids.ts';
import { checkFunds } from '../wallet/index.ts';
import { dollarsOf } from './moves.ts';
import { presentSettlement, type SettlementRow } from './rows.ts';

const list = ({ database }: Gateway, merchant_id: string, page: PageQuery): Promise<PageOf<Schemas['Settlement']>> =>
  readPage(database, { from: 'settlements', where: { merchant_id } }, page, presentSettlement);

export const settlementHandlers = {
  async createSettlement(gateway, { commit, params, body: { amount: cents, reference }, refuse }) {
    const merchant_id = (await readMerchant(gateway.database.query, params.id, refuse)).id;
    const amount = BigInt(cents);
    return commit({ merchants: [merchant_id] }, async (tx) => {
      checkFunds(gateway, tx, { merchantId: merchant_id, asset: USD, total: amount }, refuse);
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

  listSettlements: (gateway, { merchant, query }) => list(gateway, merchant.id, query),

  listMerchantSettlements: async (gateway, { params, query, refuse }) =>
    list(gateway, (await readMerchant(gateway.database.query, params.id, refuse)).id, query),
} satisfies Partial<Handlers<'payments'>>;
