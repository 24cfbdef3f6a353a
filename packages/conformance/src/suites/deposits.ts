import assert from 'node:assert/strict';
import { ALICE, TRX, USDT } from '../probe.ts';
import type { Suite } from '../suite.ts';

// Reorganisations happen on a network that other scenarios leave alone.
const QUIET = { currency: 'USDC', network: 'ARBITRUM' };

export const deposits: Suite = {
  samples: { getDepositAddress: async (_, { client }) => ({ id: (await client.depositAddresses.create(USDT)).id }) },
  scenarios: [
    {
      name: 'a user_identifier keeps one address on every EVM network, and nobody else gets it',
      async run(probe) {
        const [ours, theirs] = [await probe.merchant(), await probe.merchant()];
        const user = { user_identifier: 'user-1' };
        const copies = await Promise.all(
          [USDT, USDT, QUIET].map((pair) => ours.client.depositAddresses.create({ ...pair, ...user })),
        );
        assert.equal(new Set(copies.map(({ address }) => address)).size, 1);
        const others = await Promise.all([
          theirs.client.depositAddresses.create({ ...USDT, ...user }),
          ours.client.depositAddresses.create({ ...TRX, ...user }),
          ours.client.depositAddresses.create(USDT),
          ours.client.depositAddresses.create(USDT),
        ]);
        assert.equal(new Set([...copies, ...others].map(({ address }) => address)).size, 5);
        await probe.refused(
          'ASSET_NOT_FOUND',
          ours.client.depositAddresses.create({ currency: 'USDC', network: 'TRON' }),
        );
      },
    },
    {
      name: "a deposit address's idempotency_key gets the original as it now stands",
      async run(probe) {
        const { client, balance } = await probe.merchant();
        const body = { ...USDT, idempotency_key: 'k' };
        const { id, address } = await client.depositAddresses.create(body);
        const other = { currency: 'BNB', network: 'BSC' };
        const deposit = await client.sandbox.deposit({ ...other, amount: '2', address: address.toLowerCase() });
        const again = await client.depositAddresses.create({ ...body, currency: 'usdt' });
        assert.deepEqual([again.id, again.recent_deposits, (await balance(other)).available], [id, [deposit], '2']);
        await probe.refused(
          'IDEMPOTENCY_MISMATCH',
          client.depositAddresses.create({ ...body, user_identifier: 'someone' }),
        );
      },
    },
    {
      name: 'a merchant makes at most max_deposit_addresses, and at the limit still gets those that it has',
      async run(probe) {
        const { id, client } = await probe.merchant();
        await probe.operator.operator.merchants.update(id, { max_deposit_addresses: 3 });
        const user = { ...USDT, user_identifier: 'user-1' };
        const first = await client.depositAddresses.create(user);
        const results = await Promise.allSettled(Array.from({ length: 6 }, () => client.depositAddresses.create(USDT)));
        assert.equal(results.filter(({ status }) => status === 'fulfilled').length, 2);
        await probe.refused('LIMIT_REACHED', client.depositAddresses.create(TRX));
        assert.equal((await client.depositAddresses.create(user)).id, first.id);
        await probe.operator.operator.merchants.update(id, { max_deposit_addresses: 4 });
        await client.depositAddresses.create(TRX);
      },
    },
    {
      name: 'a deposit is pending until it has its confirmations',
      async run(probe) {
        const { client, balance } = await probe.merchant({ pair: QUIET });
        await client.sandbox.deposit({ ...QUIET, amount: '5', confirmed: false });
        await client.sandbox.deposit({ ...QUIET, amount: '1' });
        await probe.operator.sandbox.mine({ network: QUIET.network, count: 1 });
        assert.deepEqual(await balance(), { available: '1', held: '0', pending: '5' });
        await probe.operator.sandbox.mine({ network: QUIET.network, count: 1 });
        assert.deepEqual(await balance(), { available: '6', held: '0', pending: '0' });
      },
    },
    {
      name: 'a deposit that is reorganised away is never credited',
      async run(probe) {
        const { client, balance } = await probe.merchant({ pair: QUIET });
        await client.sandbox.deposit({ ...QUIET, amount: '5', confirmed: false });
        await probe.operator.sandbox.mine({ network: QUIET.network, count: 5, reorg_depth: 1 });
        assert.deepEqual(
          [await balance(), (await client.transactions.list()).data],
          [{ available: '0', held: '0', pending: '0' }, []],
        );
      },
    },
    {
      name: 'a deep reorganisation reverses a spent deposit, and a merchant in debt can send nothing',
      async run(probe) {
        const { client, balance } = await probe.merchant({ funds: '100' });
        const before = await probe.operator.sandbox.mine({ network: QUIET.network, count: 0 });
        await client.sandbox.deposit({ ...QUIET, amount: '20' });
        await client.withdrawals.create({ ...QUIET, to_address: ALICE, amount: '10' });
        const after = await probe.operator.sandbox.mine({ network: QUIET.network, count: 3 });
        await probe.operator.sandbox.mine({
          network: QUIET.network,
          count: 0,
          reorg_depth: after.height - before.height,
        });
        assert.equal((await balance(QUIET)).available, '-10.5');
        assert.equal((await client.transactions.list()).data[0]?.type, 'deposit_reversal');
        await probe.refused(
          'INSUFFICIENT_BALANCE',
          client.withdrawals.create({ ...USDT, to_address: ALICE, amount: '1' }),
        );
        await probe.balanced();
      },
    },
    {
      name: 'the sandbox pays only known assets, and only to your own addresses',
      async run(probe) {
        const { client } = await probe.merchant();
        const { address } = await (await probe.merchant()).client.depositAddresses.create(USDT);
        await probe.refused('NOT_FOUND', client.sandbox.deposit({ ...USDT, amount: '1', address }));
        await probe.refused('INVALID_DESTINATION', client.sandbox.deposit({ ...TRX, amount: '1', address }));
        await probe.refused(
          'ASSET_NOT_FOUND',
          client.sandbox.deposit({ currency: 'DOGE', network: 'ETH', amount: '1' }),
        );
        await probe.refused('ASSET_NOT_FOUND', probe.operator.sandbox.mine({ network: 'DOGE', count: 1 }));
      },
    },
  ],
};
