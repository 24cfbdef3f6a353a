// From a write to its webhook, while every endpoint of 50 other merchants answers 64 times and then hangs.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@tillgate/client';
import type { HangingState } from '../hanging-receiver.ts';
import { percentile, WITHDRAWAL } from '../load.ts';
import type { Row, Testbed } from '../testbed.ts';

const MERCHANTS = 50;
const ENDPOINTS = 16;
const ANSWERS = 64;
const EVENTS_EACH = 2 * ANSWERS;
const HEALTHY_PER_SECOND = 10;
/** Long enough for the requests that hang to time out and be replaced twice. */
const HANGING_MS = 40_000;
const MAX_MS = 600_000;

const describeDelays = (delays: number[]): string =>
  `median ${percentile(delays, 0.5)} ms, 99th percentile ${percentile(delays, 0.99)} ms, of ${delays.length}`;

export async function run(testbed: Testbed): Promise<Row[]> {
  const arrivals = new Map<string, { createdAt: number; delay: number }>();
  const healthyServer = createServer(async (request, response) => {
    const { id, created_at } = (await json(request)) as { id: string; created_at: string };
    const createdAt = Date.parse(created_at);
    if (!arrivals.has(id)) arrivals.set(id, { createdAt, delay: Date.now() - createdAt });
    response.end();
  });
  await once(healthyServer.listen(0, '127.0.0.1'), 'listening');
  // In a process of its own, so that its load does not delay the healthy receiver.
  const receiver = fork(new URL('../hanging-receiver.ts', import.meta.url), [String(ANSWERS)], {
    execArgv: ['--import', 'tsx'],
  });
  const askReceiver = async (): Promise<HangingState> => {
    receiver.send('state');
    return (await once(receiver, 'message', { signal: AbortSignal.timeout(30_000) }))[0];
  };

  try {
    const { port } = await askReceiver();
    // No worker runs yet, so the whole backlog comes due at once.
    const api = await testbed.gateway({ flags: ['--role', 'api'] });
    for (let index = 0; index < MERCHANTS; index++) {
      const merchant = await api.merchant();
      for (let endpoint = 0; endpoint < ENDPOINTS; endpoint++)
        await merchant.client.webhookEndpoints.create({
          url: `http://127.0.0.1:${port}/${index * ENDPOINTS + endpoint}`,
          events: ['invoice.created'],
        });
      await Promise.all(
        Array.from({ length: EVENTS_EACH }, () =>
          merchant.client.invoices.create({ currency: 'USDT', network: 'ETH', amount: '10' }),
        ),
      );
    }
    const healthy = await api.merchant('1000000');
    const url = `http://127.0.0.1:${(healthyServer.address() as AddressInfo).port}`;
    await healthy.client.webhookEndpoints.create({ url, events: ['withdrawal.created'] });
    await api.stop();
    const gateway = await testbed.gateway({ databaseUrl: api.databaseUrl });
    const client = createClient({ baseUrl: gateway.url, apiKey: healthy.secret });

    const writes: Promise<unknown>[] = [];
    const startedAt = Date.now();
    let hungAt = Number.POSITIVE_INFINITY;
    let state = await askReceiver();
    while (Date.now() < hungAt + HANGING_MS) {
      if (Date.now() > startedAt + MAX_MS) throw new Error(`Only ${state.hanging} endpoints came to hang`);
      writes.push(client.withdrawals.create(WITHDRAWAL, { headers: { Prefer: 'respond-async' } }));
      state = await askReceiver();
      if (state.hanging === MERCHANTS * ENDPOINTS) hungAt = Math.min(hungAt, Date.now());
      await sleep(startedAt + (writes.length * 1000) / HEALTHY_PER_SECOND - Date.now());
    }
    await Promise.all(writes);
    for (let waits = 0; arrivals.size < writes.length; waits++) {
      if (waits === 600) throw new Error(`Only ${arrivals.size} of ${writes.length} events were delivered`);
      await sleep(100);
    }
    const { peak } = gateway.memoryMb();
    await gateway.stop();

    const delaysWhen = (isHung: boolean): number[] =>
      [...arrivals.values()].filter(({ createdAt }) => createdAt >= hungAt === isHung).map(({ delay }) => delay);
    return [
      [
        `Commit to webhook, in the ${Math.round((hungAt - startedAt) / 1000)} s until all ${MERCHANTS * ENDPOINTS} other endpoints hang`,
        describeDelays(delaysWhen(false)),
      ],
      ['Commit to webhook, while they all hang', describeDelays(delaysWhen(true))],
      ['Most connections to them, and peak memory', `${state.mostConnections}, and ${peak} MB`],
    ];
  } finally {
    receiver.kill();
    healthyServer.close().closeAllConnections();
  }
}
