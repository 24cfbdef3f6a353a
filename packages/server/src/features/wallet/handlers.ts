import { listTransactions_query } from '@tillgate/contract/generated/schemas';
import { orAny, readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { formatUnits } from '../../platform/ledger/index.ts';
import { sequenceOf } from '../../platform/runtime/ids.ts';
import type { Deps } from './deps.ts';
import { presentTransaction, type StatementRow } from './rows.ts';

const ON_STATEMENT = 'available_after IS NOT NULL';

export const handlers: Handlers<'wallet', Deps> = {
  listCurrencies: ({ chains }) =>
    chains.assets.map(({ currency, network, decimals, contract, minAmount, withdrawalFee, rail }) => ({
      currency,
      network,
      decimals,
      contract_address: contract,
      min_amount: formatUnits(minAmount, decimals),
      withdrawal_fee: formatUnits(withdrawalFee, decimals),
      confirmations: rail.confirmations,
      memo_supported: rail.supportsMemo,
    })),

  listBalances: async (deps, { merchant }) =>
    (await deps.readBalances(merchant.id)).map((row) => {
      const { currency, network, decimals } = deps.assets.get(row.asset);
      return {
        currency,
        network,
        available: formatUnits(row.available, decimals),
        held: formatUnits(row.held, decimals),
        pending: formatUnits(row.pending, decimals),
      };
    }),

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
    return readPage(database, { from: 'ledger_transfers', where, only: [ON_STATEMENT] }, query, (row) =>
      presentTransaction(assets, row as StatementRow),
    );
  },

  async getTransaction({ database, assets }, { merchant, params, refuse }) {
    const [row] = await database.query<StatementRow>(
      `SELECT * FROM ledger_transfers WHERE merchant_id = $1 AND sequence = $2 AND id = $3 AND ${ON_STATEMENT}`,
      [merchant.id, sequenceOf(params.id), params.id],
    );
    if (!row) throw refuse('NOT_FOUND');
    return presentTransaction(assets, row);
  },
};
