import assert from 'node:assert/strict';
import { type Client, type Schemas, verifyWebhook } from '@tillgate/client';
import { ALICE, type Probe, USDT, until } from '../probe.ts';
import { type Received, type Respond, retire, spareUrl, startReceiver } from '../receiver.ts';
import type { Sample, Scenario, Suite } from '../suite.ts';

const CONFIRMED: Schemas['EventType'][] = ['deposit.confirmed'];

interface Shop {
  probe: Probe;
  client: Client;
  url: string;
  received: Received[];
  /** Makes a deposit, and gives the id of its `deposit.confirmed`. */
  happen(): Promise<string>;
  /** The event's log, oldest first, once it has this many rows. */
  logOf(eventId: string, count: number): Promise<Schemas['WebhookDelivery'][]>;
}

const newestEvent = async (client: Client): Promise<string> =>
  String((await client.events.list({ type: 'deposit.confirmed', limit: 1 })).data[0]?.id);

const anEvent: Sample = async (_, { client }) => ({ id: await newestEvent(client) });

const aNewEndpoint: Sample = async (probe, { client }) => ({ body: { url: await spareUrl(probe, client) } });

const anEndpoint: Sample = async (probe, { client }) => ({
  id: (await client.webhookEndpoints.create({ url: await spareUrl(probe, client) })).id,
});

function withShop(name: string, respond: Respond, run: (shop: Shop) => Promise<void>): Scenario {
  return {
    name,
    async run(probe) {
      const { client } = await probe.merchant();
      const receiver = await startReceiver(probe, respond);
      const { url, received } = receiver;
      const happen = (): Promise<string> =>
        client.sandbox.deposit({ ...USDT, amount: '100' }).then(() => newestEvent(client));
      const logOf: Shop['logOf'] = (eventId, count) =>
        until(async () => {
          const { data } = await client.events.deliveries(eventId, { order: 'asc' });
          return data.length >= count && data;
        }, `attempt ${count} to be logged`);
      try {
        await run({ probe, client, url, received, happen, logOf });
      } finally {
        await retire(receiver, [client]);
      }
    },
  };
}

const byPath: Respond = ({ path }) => Number(path.slice(1)) || 204;

export const webhooks: Suite = {
  samples: {
    createWebhookEndpoint: aNewEndpoint,
    getWebhookEndpoint: anEndpoint,
    updateWebhookEndpoint: anEndpoint,
    deleteWebhookEndpoint: anEndpoint,
    rotateWebhookEndpoint: anEndpoint,
    getEvent: anEvent,
    listEventDeliveries: anEvent,
    redeliverEvent: anEvent,
  },
  scenarios: [
    withShop('an endpoint gets the later events of its types, signed, as they are listed', byPath, async (shop) => {
      const { client, url, received } = shop;
      await shop.happen();
      const before = (await client.events.list()).data[0]?.sequence;
      const all = await client.webhookEndpoints.create({ url: `${url}/all` });
      await client.webhookEndpoints.create({ url: `${url}/some`, events: CONFIRMED });
      const confirmed = await shop.happen();
      await client.withdrawals.create({ ...USDT, to_address: ALICE, amount: '5' });
      const { data: events } = await client.events.list({ order: 'asc', cursor: before });
      assert.ok(events.some(({ type }) => type === 'withdrawal.created'));

      for (const event of events) {
        const { body, headers } = await until(
          () => received.find((each) => each.path === '/all' && each.event.id === event.id),
          event.type,
        );
        assert.deepEqual(await verifyWebhook(body, headers, all.secret), event);
      }
      await shop.logOf(confirmed, 2);
      assert.deepEqual(
        received.filter(({ path }) => path === '/some').map(({ event }) => event),
        [await client.events.get(confirmed)],
      );
      assert.ok(received.every(({ event }) => event.sequence > Number(before)));
    }),

    withShop('a failing delivery is retried for three days, and again on request', byPath, async (shop) => {
      const { client, probe, received } = shop;
      const { id } = await client.webhookEndpoints.create({ url: `${shop.url}/500`, events: CONFIRMED });
      const event = await shop.happen();
      const [first] = await shop.logOf(event, 1);
      assert.deepEqual([first?.status, first?.response_status, first?.attempt], ['failed', 500, 1]);
      await probe.operator.sandbox.advanceClock({ advance_seconds: 71 * 3600 });
      assert.ok((await shop.logOf(event, 2)).at(-1)?.next_attempt_at);
      await probe.operator.sandbox.advanceClock({ advance_seconds: 3600 });
      const log = await until(async () => {
        const rows = await shop.logOf(event, 3);
        return rows.at(-1)?.next_attempt_at === null && rows;
      }, 'the last attempt');

      assert.deepEqual(await client.events.redeliver(event), { event_id: event, endpoint_ids: [id] });
      const again = (await shop.logOf(event, log.length + 1))[log.length];
      assert.deepEqual([again?.attempt, typeof again?.next_attempt_at], [1, 'string']);
      assert.equal(new Set(received.map(({ body }) => body)).size, 1);
    }),

    withShop('a 410 disables the endpoint', byPath, async ({ probe, client, url, happen, logOf }) => {
      const { id } = await client.webhookEndpoints.create({ url: `${url}/410`, events: CONFIRMED });
      const event = await happen();
      assert.equal((await logOf(event, 1))[0]?.next_attempt_at, null);
      assert.equal((await client.webhookEndpoints.get(id)).status, 'disabled');
      assert.deepEqual((await client.events.redeliver(event)).endpoint_ids, []);
      await probe.refused('CONFLICT', client.events.redeliver(event, { endpoint_id: id }));
    }),

    withShop('an endpoint is changed and enabled again, and keeps its secret', byPath, async (shop) => {
      const { client, url, received, happen, logOf } = shop;
      const { create, update } = client.webhookEndpoints;
      const { id, secret } = await create({ url: `${url}/410`, events: CONFIRMED });
      await logOf(await happen(), 1);
      const missed = await happen();
      await shop.probe.refused('VALIDATION_ERROR', update(id, { url: url.replace('http', 'ftp') }));
      const changed = await update(id, { url: `${url}/new`, status: 'active' });
      assert.deepEqual([changed.url, changed.status, changed.events], [`${url}/new`, 'active', CONFIRMED]);
      const later = await happen();
      await logOf(later, 1);
      const [{ body, headers }] = received.filter(({ path }) => path === '/new') as [Received];
      assert.equal((await verifyWebhook(body, headers, secret)).id, later);
      assert.equal((await client.events.deliveries(missed)).data.length, 0);
      assert.equal((await update(id, { events: null })).events, null);
    }),

    withShop('the old secret signs through its grace period, and no longer', byPath, async (shop) => {
      const { webhookEndpoints, events } = shop.client;
      const event = await shop.happen();
      const { id, secret } = await webhookEndpoints.create({ url: shop.url });
      const secrets = [secret];
      const verdicts: boolean[][] = [];
      for (const grace_seconds of [undefined, 0]) {
        secrets.push((await webhookEndpoints.rotate(id, { grace_seconds })).secret);
        await events.redeliver(event);
        await shop.logOf(event, verdicts.length + 1);
        const { body, headers } = shop.received.at(-1) as Received;
        const outcomes = await Promise.allSettled(secrets.map((each) => verifyWebhook(body, headers, each)));
        verdicts.push(outcomes.map(({ status }) => status === 'fulfilled'));
      }
      assert.deepEqual(verdicts, [
        [true, true],
        [false, false, true],
      ]);
    }),

    withShop('an endpoint needs an http or https URL, and a merchant has 16 at most', byPath, async (shop) => {
      const { probe, url } = shop;
      const { create, list, delete: remove } = shop.client.webhookEndpoints;
      await probe.refused('VALIDATION_ERROR', create({ url: url.replace('http', 'ftp') }));
      await Promise.allSettled(Array.from({ length: 18 }, () => create({ url })));
      const { data } = await list();
      assert.equal(data.length, 16);
      await probe.refused('VALIDATION_ERROR', create({ url }));
      await remove(String(data[0]?.id));
      await create({ url });
    }),
  ],
};
