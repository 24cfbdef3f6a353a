import assert from 'node:assert/strict';
import { parseStrict } from '@tillgate/contract/strict';
import { ALICE, USDT, until } from '../probe.ts';
import type { Suite } from '../suite.ts';

export const system: Suite = {
  pinned: {
    setSandboxFault: { times: 0 },
    advanceSandboxClock: { advance_seconds: 1 },
    mineSandboxBlocks: { reorg_depth: 0, count: 2 },
  },
  scenarios: [
    {
      name: 'the health routes answer without credentials',
      async run(probe) {
        const { system } = probe.clientFor(undefined);
        assert.deepEqual(
          [await system.health(), await system.ready()],
          Array(2).fill({ status: 'ok', mode: 'sandbox' }),
        );
      },
    },
    {
      name: 'the gateway serves the contract that it is held to, and its reference',
      async run(probe) {
        const { body } = await probe.send('GET', `/openapi.json?profile=${probe.profile}`);
        assert.deepEqual(parseStrict(JSON.stringify(body)), { ...probe.contract.document, servers: body.servers });
        await probe.refused('VALIDATION_ERROR', probe.send('GET', '/openapi.json?profile=../../secret'));
        assert.equal((await probe.send('GET', '/postman.json')).body.info.name, 'Tillgate');
        assert.match((await probe.send('GET', '/docs')).body, /createWithdrawal/);
      },
    },
    {
      name: 'the gateway serves its guides, and no file that is not one of the docs',
      async run(probe) {
        assert.match((await probe.send('GET', '/docs/guides/first-payment.html')).body, /Your first payment/);
        for (const path of ['guides/nothing.html', '..%2Fopenapi/standard.json', 'guides/..%2F..%2Fdashboard.js'])
          await probe.refused('NOT_FOUND', probe.send('GET', `/docs/${path}`));
      },
    },
    {
      name: 'the metrics count requests by operation and code, and show the queues and the chains',
      async run(probe) {
        // Behind a proxy, a scrape shows only the instance that it reaches.
        const metrics = await until(async () => {
          const refusals = Array.from({ length: 4 }, () => probe.send('GET', '/v1/balances'));
          await Promise.all(refusals.map((refusal) => probe.refused('MISSING_CREDENTIALS', refusal)));
          const { body } = await probe.send('GET', '/metrics', { secret: probe.operatorToken });
          return body.includes('requests_total{operation="listBalances",code="MISSING_CREDENTIALS"}') && body;
        }, 'the refusal to be counted');
        for (const series of [
          'commit_batch_size_count',
          'queued_writes',
          'scanner_lag_blocks{network="ETH"}',
          'hot_wallet_balance{network="TRON",currency="TRX"}',
          'webhook_backlog',
        ])
          assert.ok(metrics.includes(`\ntillgate_${series} `), `${series} is not among the metrics`);
      },
    },
    {
      name: 'a fault inside the gateway is a 500 that shows nothing of the inside',
      async run(probe) {
        const { client } = await probe.merchant();
        for (const [fault, cause] of [
          ['internal_error', 'INTERNAL_ERROR'],
          ['unclassified_error', 'UNCLASSIFIED_ERROR'],
        ] as const) {
          await probe.operator.sandbox.setFault({ fault });
          const { body } = await probe.refused(cause, client.balances.list());
          assert.doesNotMatch(JSON.stringify(body), /SELECT|division|\.[jt]s:|struck/);
          assert.deepEqual(await client.balances.list(), []);
        }
      },
    },
    {
      name: 'without its database the gateway lets nobody in, and it recovers by itself',
      needsControls: true,
      async run(probe) {
        const { client, key } = await probe.merchant();
        await client.ping();
        await probe.controls?.withoutDatabase(async () => {
          await probe.refused('SERVICE_UNAVAILABLE', client.system.ready());
          await client.system.health();
          for (const { method, path, audience } of probe.contract.endpoints.filter(
            (endpoint) => endpoint.audience !== 'public',
          )) {
            const secret = audience === 'operator' ? probe.operatorToken : key.secret;
            await probe.refused('AUTH_UNAVAILABLE', probe.send(method, path.replace(/\{\w+\}/, 'id'), { secret }));
          }
        });
        await until(() => client.ping().catch(() => undefined), 'the gateway to recover');
      },
    },
    {
      name: 'a write that loses its database midway is SERVICE_UNAVAILABLE, and its retry debits once',
      needsControls: true,
      async run(probe) {
        const { id, client, balance } = await probe.merchant({ funds: '100' });
        const withdraw = () =>
          client.withdrawals.create({ ...USDT, to_address: ALICE, amount: '10' }, { idempotencyKey: 'cut' });
        await probe.controls?.withWritesStalled(id, async (cut) => {
          await Promise.all([probe.refused('SERVICE_UNAVAILABLE', withdraw()), cut()]);
        });
        await withdraw();
        assert.equal((await balance()).available, '89.5');
      },
    },
  ],
};
