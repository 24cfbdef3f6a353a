import assert from 'node:assert/strict';
import { ALICE, TRON_ALICE, TRX, USDT, until } from '../probe.ts';
import type { Sample, Suite } from '../suite.ts';

const of = (amount: string) => ({ ...USDT, to_address: ALICE, amount });

const awaitingApproval: Sample = async (probe, { id, client }) => {
  await probe.operator.operator.merchants.update(id, { approval_thresholds: [{ ...USDT, amount: '0' }] });
  return { id: (await client.withdrawals.create(of('5'))).id };
};

export const withdrawals: Suite = {
  samples: {
    getWithdrawal: async (_, { client }) => ({ id: (await client.withdrawals.create(of('5'))).id }),
    cancelWithdrawal: awaitingApproval,
    approveWithdrawal: awaitingApproval,
    rejectWithdrawal: awaitingApproval,
  },
  scenarios: [
    {
      name: 'a withdrawal holds amount and fee, is broadcast, and confirms by itself',
      async run(probe) {
        const { client, balance } = await probe.merchant({ funds: '100' });
        const sent = await client.withdrawals.create(of('50.25'));
        assert.deepEqual([sent.amount, sent.fee, typeof sent.tx_hash], ['50.25', '0.5', 'string']);
        await until(async () => (await client.withdrawals.get(sent.id)).status === 'confirmed', 'the confirmation');
        assert.deepEqual(await balance(), { available: '49.25', held: '0', pending: '0' });
        const quick = await client.withdrawals.create(of('48.75'), { headers: { Prefer: 'respond-async' } });
        assert.deepEqual([quick.status, quick.tx_hash, (await balance()).available], ['pending', null, '0']);
      },
    },
    {
      name: "a withdrawal to another merchant's address is that merchant's deposit",
      async run(probe) {
        const [payer, payee] = [await probe.merchant({ funds: '100' }), await probe.merchant()];
        const { address } = await payee.client.depositAddresses.create(USDT);
        await payer.client.withdrawals.create({ ...of('30'), to_address: address });
        await probe.balanced();
        await until(async () => (await payee.balance()).available === '30', 'the deposit');
      },
    },
    {
      name: 'each rule of a withdrawal has its own error, and holds nothing',
      async run(probe) {
        const { client, balance } = await probe.merchant({ funds: '100' });
        const { create } = client.withdrawals;
        await probe.refused('INSUFFICIENT_BALANCE', create(of('99.500001')));
        await probe.refused('BELOW_MINIMUM', create(of('0.999999')));
        await probe.refused('ASSET_NOT_FOUND', create({ ...of('5'), currency: 'DOGE' }));
        await probe.refused('MEMO_NOT_ALLOWED', create({ ...of('5'), memo: 'hello' }));
        for (const to_address of [
          ALICE.replace('bD', 'bd'),
          `0x${'0'.repeat(40)}`,
          '0xdac17f958d2ee523a2206206994597c13d831ec7',
          TRON_ALICE,
          ALICE.slice(0, -1),
        ]) {
          await probe.refused('INVALID_DESTINATION', create({ ...of('5'), to_address }));
        }
        await probe.operator.sandbox.setFault({ fault: 'no_hot_wallet' });
        await probe.refused('NO_HOT_WALLET', create(of('5')));
        assert.deepEqual(await balance(), { available: '100', held: '0', pending: '0' });
      },
    },
    {
      name: 'TRON takes a memo',
      async run(probe) {
        const { client } = await probe.merchant({ pair: TRX, funds: '100' });
        assert.equal(
          (await client.withdrawals.create({ ...TRX, to_address: TRON_ALICE, amount: '5', memo: 'ค่าเช่า' })).memo,
          'ค่าเช่า',
        );
      },
    },
    {
      name: 'a rejected broadcast gives the hold back once, and its replay is the same refusal',
      async run(probe) {
        const pair = { currency: 'USDT', network: 'BASE' };
        const { client, balance } = await probe.merchant({ pair, funds: '100' });
        await client.withdrawals.create({ ...of('9.5'), ...pair });
        await probe.operator.sandbox.setFault({ fault: 'broadcast_rejected' });
        const attempt = () => client.withdrawals.create({ ...of('10'), ...pair }, { idempotencyKey: 'k' });
        await probe.refused('BROADCAST_REJECTED', attempt());
        assert.equal((await probe.refused('BROADCAST_REJECTED', attempt())).headers.get('Idempotent-Replayed'), 'true');
        const { data } = await client.transactions.list({ limit: 2 });
        assert.deepEqual([data.map(({ amount }) => amount), (await balance()).available], [['10.5', '-10.5'], '90']);
        assert.equal((await client.withdrawals.get(String(data[0]?.source_id))).failure?.code, 'broadcast_rejected');
      },
    },
    {
      name: 'a client_reference gets the original even when the balance is spent, and refuses other parameters',
      async run(probe) {
        const { client } = await probe.merchant({ funds: '10.5' });
        const { id } = await client.withdrawals.create({ ...of('10'), client_reference: 'r' });
        assert.equal(
          (await client.withdrawals.create({ ...of('10.0'), to_address: ALICE.toLowerCase(), client_reference: 'r' }))
            .id,
          id,
        );
        await probe.refused('IDEMPOTENCY_MISMATCH', client.withdrawals.create({ ...of('9'), client_reference: 'r' }));
      },
    },
    {
      name: 'concurrent withdrawals never pass a daily cap, which frees after 24 hours',
      async run(probe) {
        const { id, client } = await probe.merchant({ funds: '1000' });
        await probe.operator.operator.merchants.update(id, { daily_caps: [{ ...USDT, amount: '30' }] });
        const outcomes = await Promise.allSettled(
          Array.from({ length: 10 }, () => client.withdrawals.create(of('10'))),
        );
        assert.equal(outcomes.filter(({ status }) => status === 'fulfilled').length, 3);
        await probe.operator.sandbox.advanceClock({ advance_seconds: 86_000 });
        await probe.refused('DAILY_CAP_EXCEEDED', client.withdrawals.create(of('1')));
        await probe.operator.sandbox.advanceClock({ advance_seconds: 402 });
        await client.withdrawals.create(of('30'));
      },
    },
    {
      name: 'over its threshold a withdrawal waits for the operator, who decides once',
      async run(probe) {
        const { id, client, balance } = await probe.merchant({ funds: '100' });
        const { merchants, withdrawals: decide, approvals } = probe.operator.operator;
        await merchants.update(id, {
          approval_thresholds: [{ ...USDT, amount: '10' }],
          daily_caps: [{ ...USDT, amount: '60' }],
        });
        assert.notEqual((await client.withdrawals.create(of('10'))).status, 'pending_approval');
        const [good, bad] = [await client.withdrawals.create(of('20')), await client.withdrawals.create(of('30'))];
        assert.deepEqual((await approvals.list({ limit: 2 })).data, [bad, good]);

        await decide.approve(good.id);
        assert.deepEqual((await decide.reject(bad.id, { reason: 'No' })).failure, {
          code: 'rejected_by_operator',
          message: 'No',
        });
        await probe.refused('CONFLICT', decide.approve(bad.id));
        await until(async () => (await client.withdrawals.get(good.id)).tx_hash, 'the approved withdrawal to be sent');
        await probe.refused('CONFLICT', decide.reject(good.id));
        await probe.refused('CONFLICT', client.withdrawals.cancel(good.id));
        assert.equal((await balance()).available, '69');
        assert.equal(
          (await client.withdrawals.create(of('30'))).status,
          'pending_approval',
          'The rejected amount no longer counts against the cap',
        );
      },
    },
  ],
};
