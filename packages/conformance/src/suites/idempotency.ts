import assert from 'node:assert/strict';
import { ALICE, USDT } from '../probe.ts';
import type { Suite } from '../suite.ts';

const TEN = { ...USDT, to_address: ALICE, amount: '10' };

export const idempotency: Suite = {
  scenarios: [
    {
      name: 'member order, spacing and the alias path do not make a request differ; another value does',
      async run(probe) {
        const { key, balance } = await probe.merchant({ funds: '100' });
        const request = { secret: key.secret, headers: { 'Idempotency-Key': 'one' } };
        const first = await probe.send('POST', '/v1/withdrawals', { ...request, body: TEN });
        const bytes = JSON.stringify(Object.fromEntries(Object.entries(TEN).reverse()), null, 3);
        assert.deepEqual((await probe.send('POST', '/v1/withdraw', { ...request, bytes })).body, first.body);
        await probe.refused(
          'IDEMPOTENCY_MISMATCH',
          probe.send('POST', '/v1/withdrawals', { ...request, body: { ...TEN, amount: '11' } }),
        );
        assert.equal((await balance()).available, '89.5');
      },
    },
    {
      name: 'a refusal that moved no money leaves the key unused',
      async run(probe) {
        const { client } = await probe.merchant();
        await probe.refused('INSUFFICIENT_BALANCE', client.withdrawals.create(TEN, { idempotencyKey: 'k' }));
        await client.sandbox.deposit({ ...USDT, amount: '20' });
        assert.equal((await client.withdrawals.create(TEN, { idempotencyKey: 'k' })).amount, '10');
      },
    },
    {
      name: 'a retry after key rotation debits once, and another key has its own records',
      async run(probe) {
        const { key, client } = await probe.merchant({ funds: '100' });
        const first = await client.withdrawals.create(TEN, { idempotencyKey: 'k' });
        const rotated = probe.clientFor((await client.keys.rotate(key.id)).secret);
        assert.deepEqual(await rotated.withdrawals.create(TEN, { idempotencyKey: 'k' }), first);
        assert.equal((await rotated.balances.list())[0]?.available, '89.5');
        const other = probe.clientFor((await rotated.keys.create()).secret);
        assert.notEqual((await other.withdrawals.create(TEN, { idempotencyKey: 'k' })).id, first.id);
      },
    },
    {
      name: 'a header key lasts 24 hours, and a client_reference for good',
      async run(probe) {
        const { client } = await probe.merchant({ funds: '100' });
        const send = (body: object, idempotencyKey: string) =>
          client.withdrawals.create({ ...TEN, ...body }, { idempotencyKey }).then(({ id }) => id);
        const [plain, referenced] = [await send({}, 'a'), await send({ client_reference: 'r' }, 'b')];
        await probe.operator.sandbox.advanceClock({ advance_seconds: 86_000 });
        assert.equal(await send({}, 'a'), plain);
        await probe.operator.sandbox.advanceClock({ advance_seconds: 401 });
        assert.notEqual(await send({}, 'a'), plain);
        assert.equal(await send({ client_reference: 'r' }, 'b'), referenced);
      },
    },
    {
      name: 'a POST without a key succeeds, unless the profile requires one',
      async run(probe) {
        const { secret } = (await probe.merchant()).key;
        const keyless = { secret, headers: { 'Idempotency-Key': null } };
        const attempt = probe.send('POST', '/v1/deposit-addresses', { ...keyless, body: USDT });
        const { parameters } = probe.contract.document.paths['/v1/deposit-addresses'].post;
        if (parameters.find(({ name }: { name: string }) => name === 'Idempotency-Key').required)
          await probe.refused('IDEMPOTENCY_REQUIRED', attempt);
        else assert.equal((await attempt).status, 200);
        assert.equal(
          (await probe.send('POST', '/v1/sandbox/deposits', { ...keyless, body: { ...USDT, amount: '1' } })).status,
          200,
        );
      },
    },
    {
      name: 'a duplicate waits ten seconds for the first request, and is then told that it is in progress',
      needsControls: true,
      async run(probe) {
        const { id, client, balance } = await probe.merchant({ funds: '100' });
        let copies: Promise<unknown>[] = [];
        await probe.controls?.withWritesStalled(id, async () => {
          copies = [1, 2].map(() => client.withdrawals.create(TEN, { idempotencyKey: 'slow' }));
          await probe.refused('IDEMPOTENCY_IN_PROGRESS', Promise.race(copies));
        });
        await Promise.any(copies);
        assert.equal((await balance()).available, '89.5');
      },
    },
  ],
};
