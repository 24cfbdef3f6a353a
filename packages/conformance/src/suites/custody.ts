import assert from 'node:assert/strict';
import type { Suite } from '../suite.ts';

export const custody: Suite = {
  scenarios: [
    {
      name: 'custody shows every network, read as far as its last deposit',
      async run(probe) {
        const { list } = probe.operator.operator.custody;
        const scanned = async (): Promise<number> =>
          Number((await list()).find(({ network }) => network === 'ETH')?.scanned_height);
        const before = await scanned();
        const { client } = await probe.merchant({ funds: '5' });
        assert.ok((await scanned()) > before);
        const shown = (await list()).flatMap(({ network, assets }) =>
          assets.map(({ currency }) => `${currency} ${network}`),
        );
        const served = (await client.currencies.list()).map(({ currency, network }) => `${currency} ${network}`);
        assert.deepEqual(shown.sort(), served.sort());
      },
    },
    {
      name: 'only an unknown transaction of a served network can be reconciled',
      async run(probe) {
        const { reconcile } = probe.operator.operator.custody;
        await probe.refused('ASSET_NOT_FOUND', reconcile({ network: 'DOGE', transactions: [] }));
        await probe.refused(
          'NOT_FOUND',
          reconcile({ network: 'eth', transactions: [{ tx_hash: `0x${'ab'.repeat(32)}` }] }),
        );
        assert.deepEqual(await reconcile({ network: 'eth', transactions: [] }), { network: 'ETH', is_halted: false });
      },
    },
  ],
};
