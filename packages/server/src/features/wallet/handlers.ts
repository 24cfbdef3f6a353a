import { listTransactions_query } from '@tillgate/contract/generated/schemas';
import { orAny, readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { sequenceOf } from '../../platform/runtime/ids.ts';
import type { Deps } from './deps.ts';
import { presentBalance, presentCurrency, presentTransaction } from './present.ts';
import * as store from './store.ts';

export const handlers: Handlers<'wallet', Deps> = {
  listCurrencies: ({ chains }) => chains.assets.map(presentCurrency),

  listBalances: async ({ assets, readBalances }, { merchant }) =>
    (await readBalances(merchant.id)).map((row) => presentBalance(assets, row)),

  async listTransactions({ database, assets, readBalances }, { merchant, query }) {
    const allows = (wanted: string | undefined, value: string | null): boolean =>
      !wanted || wanted.toUpperCase() === value;
    const matching = assets.all.filter(
      ({ currency, network }) => allows(query.currency, currency) && allows(query.network, network),
    );
    const where = {
      merchant_id: merchant.id,
      asset:
        query.currency || query.network
          ? matching.map(({ id }) => id)
          : (await readBalances(merchant.id)).map(({ asset }) => asset),
      type: orAny(query.type, listTransactions_query.shape.type),
    };
    return readPage(database, { ...store.STATEMENT, where }, query, (row) => presentTransaction(assets, row));
  },

  async getTransaction({ database, assets }, { merchant, params, refuse }) {
    const { id } = params;
    const row = await store.findTransaction(database.query, { merchantId: merchant.id, sequence: sequenceOf(id), id });
    if (!row) throw refuse('NOT_FOUND');
    return presentTransaction(assets, row);
  },
};
