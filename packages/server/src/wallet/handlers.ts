import { listTransactions_query } from '@tillgate/contract/generated/schemas';
import { batchedRead } from '../db/batcher.ts';
import { type Bind, orAny, readPage } from '../db/paging.ts';
import type { Handlers } from '../feature.ts';
import { perGateway } from '../gateway.ts';
import { type Balance, formatUnits } from '../ledger/index.ts';
import { sequenceOf } from '../runtime/ids.ts';
import { presentTransaction, type StatementRow } from './rows.ts';

const ON_STATEMENT = 'available_after IS NOT NULL';

const balanceReader = perGateway(({ database }) =>
  batchedRead(
    (ids) =>
      database.query<Balance & { merchant_id: string; asset: string }>(
        'SELECT * FROM balances WHERE merchant_id = ANY($1) ORDER BY asset',
        [ids],
      ),
    (row) => row.merchant_id,
  ),
);

export const handlers: Handlers<'wallet'> = {
  listCurrencies: ({ chains }) =>
    chains.assets.map(({ currency, network, decimals, contract, minAmount, withdrawalFee, rail }) => ({
      currency,
      network,
      decimals,
      contract_address: contract,
      min_amount: formatUnits(minAmount, decimals),
      withdrawal_fee: formatUnits(withdrawalFee, decimals),
      confirmations: rail.confirmations,
      memo_supported: rail.family === 'tron',
    })),

  listBalances: async (gateway, { merchant }) =>
    (await balanceReader(gateway)(merchant.id)).map((row) => {
      const { currency, network, decimals } = gateway.assets.get(row.asset);
      return {
        currency,
        network,
        available: formatUnits(row.available, decimals),
        held: formatUnits(row.held, decimals),
        pending: formatUnits(row.pending, decimals),
      };
    }),

  listTransactions({ database, assets }, { merchant, query }) {
    const allows = (wanted: string | undefined, value: string | null): boolean =>
      !wanted || wanted.toUpperCase() === value;
    const matching = assets.all.filter(
      ({ currency, network }) => allows(query.currency, currency) && allows(query.network, network),
    );
    const everHeld = (bind: Bind): string => `SELECT asset FROM balances WHERE merchant_id = ${bind(merchant.id)}`;
    const where = {
      merchant_id: merchant.id,
      asset: query.currency || query.network ? matching.map(({ id }) => id) : everHeld,
      type: orAny(query.type, listTransactions_query.shape.type),
    };
    return readPage(database, { from: 'ledger_transfers', where, only: ON_STATEMENT }, query, (row: StatementRow) =>
      presentTransaction(assets, row),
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
