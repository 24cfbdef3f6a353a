// From a write to its webhook, at 100 events a second, while a second endpoint of the same merchant hangs.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { percentile } from '../load.ts';
import type { Row, Testbed } from '../testbed.ts';

const PER_SECOND = 100;
const WARM_UP = 3 * PER_SECOND;
const EVENTS = WARM_UP + 20 * PER_SECOND;
const BODY = {
  currency: 'USDT',
  network: 'ETH',
  to_address: '0x8ba1f109551bD432803012645Ac136ddd64DBA72',
  amount: '1',
};

export async function run(testbed: Testbed): Promise<Row[]> {
  const delays = new Map<string, number>();
  const server = createServer(async (request, response) => {
    if (request.url === '/hangs') return;
    const { id, created_at } = (await json(request)) as { id: string; created_at: string };
    // An event is stamped when its transaction starts to decide, so this includes the commit.
    if (!delays.has(id)) delays.set(id, Date.now() - Date.parse(created_at));
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  try {
    const gateway = await testbed.gateway();
    const { client } = await gateway.merchant('1000000');
    for (const path of ['hangs', 'answers']) {
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`;
      await client.webhookEndpoints.create({ url, events: ['withdrawal.created'] });
    }
    const startedAt = performance.now();
    await Promise.all(
      Array.from({ length: EVENTS }, async (_, index) => {
        await sleep(startedAt + (index * 1000) / PER_SECOND - performance.now());
        await client.withdrawals.create(BODY, { headers: { Prefer: 'respond-async' } });
      }),
    );
    for (let waits = 0; delays.size < EVENTS; waits++) {
      if (waits === 300) throw new Error(`Only ${delays.size} of ${EVENTS} events were delivered`);
      await sleep(100);
    }
    await gateway.stop();
  } finally {
    server.close().closeAllConnections();
  }

  const measured = [...delays.values()].slice(WARM_UP);
  return [
    [
      `Commit to webhook, at ${PER_SECOND} events a second, while another endpoint hangs`,
      `median ${percentile(measured, 0.5)} ms, 99th percentile ${percentile(measured, 0.99)} ms`,
    ],
  ];
}
