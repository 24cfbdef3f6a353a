import assert from 'node:assert/strict';
import { ALICE, TRX, USDT } from '../probe.ts';
import type { Suite } from '../suite.ts';

export const wallet: Suite = {
  samples: { getTransaction: async (_, { client }) => ({ id: (await client.transactions.list()).data[0]?.id }) },
  scenarios: [
    {
      name: 'the sandbox has every network, and an 18-decimal amount is exact',
      async run(probe) {
        const pair = { currency: 'USDT', network: 'BSC' };
        const { client, balance } = await probe.merchant({ pair, funds: '123456789012.000000000000000001' });
        assert.equal((await balance()).available, '123456789012.000000000000000001');
        const currencies = await client.currencies.list();
        assert.equal(currencies.length, 17);
        for (const { min_amount, withdrawal_fee } of currencies.filter(({ contract_address }) => contract_address)) {
          assert.deepEqual([min_amount, withdrawal_fee], ['1', '0.5']);
        }
      },
    },
    {
      name: 'the statement has one row for each change, and pages, filters and resumes by sequence',
      async run(probe) {
        const { client } = await probe.merchant({ funds: '100' });
        const withdrawal = await client.withdrawals.create({ ...USDT, to_address: ALICE, amount: '50.25' });
        await client.sandbox.deposit({ ...TRX, amount: '7' });
        const rows = [];
        for await (const row of client.transactions.list({ order: 'asc', limit: 2 })) rows.push(row);
        assert.deepEqual(
          rows.map(({ type, currency, amount, balance_after }) => `${type} ${currency} ${amount} ${balance_after}`),
          ['deposit USDT 100 100', 'withdrawal USDT -50.75 49.25', 'deposit TRX 7 7'],
        );
        assert.equal(rows[1]?.source_id, withdrawal.id);
        assert.deepEqual(await client.transactions.list({ limit: 3 }), {
          data: rows.toReversed(),
          data_count: 3,
          next_cursor: null,
          has_more: false,
        });
        assert.deepEqual(
          (await client.transactions.list({ order: 'asc', cursor: rows[0]?.sequence })).data,
          rows.slice(1),
        );
        assert.deepEqual((await client.transactions.list({ type: 'deposit', network: 'tron' })).data, rows.slice(2));
        assert.deepEqual((await client.transactions.list({ currency: 'DOGE' })).data, []);
      },
    },
  ],
};
