import { setTimeout as sleep } from 'node:timers/promises';
import { verifyWebhook, WebhookVerificationError } from '@tillgate/client';
import { ALICE, USDT, until } from '@tillgate/conformance';
import { Webhook } from 'standardwebhooks';
import { describe, expect, onTestFinished, test } from 'vitest';
import { testGateway, useGateway } from '../../../../test/support/gateway.ts';
import { retire, startReceiver } from '../../../conformance/src/receiver.ts';

const gateway = useGateway();
const withdraw = (client, more = {}) =>
  client.withdrawals.create(
    { ...USDT, to_address: ALICE, amount: '1', ...more },
    { headers: { Prefer: 'respond-async' } },
  );

async function listen(client, respond?, { probe } = gateway) {
  const receiver = await startReceiver(probe, respond);
  const endpoint = await client.webhookEndpoints.create({ url: receiver.url, events: ['withdrawal.created'] });
  onTestFinished(() => client.webhookEndpoints.delete(endpoint.id).then(receiver.close, receiver.close));
  return { ...receiver, ...endpoint };
}

test('the standardwebhooks package verifies what is sent, and the secret is neither stored nor logged', async () => {
  const { client } = await gateway.probe.merchant({ funds: '10' });
  const { received, secret } = await listen(client);
  await withdraw(client, { client_reference: 'ค่าเช่า "😀"' });
  const { body, headers } = await until(() => received[0], 'the delivery');
  expect(new Webhook(secret).verify(body, headers).data.client_reference).toBe('ค่าเช่า "😀"');
  const stored = await Promise.all(
    ['webhook_endpoints', 'idempotency_records'].map((table) => gateway.sql(`TABLE ${table}`)),
  );
  expect(JSON.stringify([stored, gateway.logs])).not.toContain(secret.slice('whsec_'.length));
});

test('a receiver finds the resource and the event from inside its handler', async () => {
  const { client } = await gateway.probe.merchant({ funds: '100' });
  const found = [];
  await listen(client, async ({ event }) => {
    await client.events.get(event.id);
    found.push((await client.withdrawals.get(event.data.id)).id);
    return 200;
  });
  const made = await Promise.all(Array.from({ length: 10 }, () => withdraw(client)));
  await until(() => found.length === 10, 'every delivery');
  expect(found.sort()).toEqual(made.map(({ id }) => id).sort());
});

test('neither an event that keeps failing nor an endpoint that hangs holds up later events', async () => {
  const { client } = await gateway.probe.merchant({ funds: '100' });
  const hanging = await listen(client, () => undefined);
  const picky = await listen(client, ({ event }) => (event.data.client_reference ? 500 : 200));
  await withdraw(client, { client_reference: 'poison' });
  await until(() => picky.received.length > 0, 'the first failure');
  await Promise.all(Array.from({ length: 40 }, () => withdraw(client)));
  await until(() => new Set(picky.received.map(({ event }) => event.id)).size === 41, 'the later events');
  expect(hanging.received).toHaveLength(8);
  expect(await gateway.sql('SELECT FROM webhook_deliveries WHERE endpoint_id = $1', [hanging.id])).toEqual([]);
});

test('a delivery arrives while other merchants hang on every connection that they may have', async () => {
  // Without a share for each merchant, two merchants would take 256 connections, and more after each reply.
  const replies = [];
  const hanging = await startReceiver(gateway.probe, (_, response) => {
    replies.push(response);
    response.write('The start of a body');
  });
  const hogs = await Promise.all([1, 2].map(() => gateway.probe.merchant({ funds: '100' })));
  onTestFinished(() =>
    retire(
      hanging,
      hogs.map(({ client }) => client),
    ),
  );
  for (const { client } of hogs) {
    const endpoint = { url: hanging.url, events: ['withdrawal.created'] };
    await Promise.all(Array.from({ length: 16 }, () => client.webhookEndpoints.create(endpoint)));
    await Promise.all(Array.from({ length: 9 }, () => withdraw(client)));
  }
  await gateway.gateway.workers.catchUp('dispatch webhooks');
  const claimed = await gateway.sql('SELECT FROM webhook_queue WHERE claim IS NOT NULL AND merchant_id = ANY($1)', [
    hogs.map(({ id }) => id),
  ]);
  expect(claimed.length).toBeLessThan(2 * 125);
  await until(() => replies.length >= claimed.length, 'the requests that hang');

  const { client } = await gateway.probe.merchant({ funds: '10' });
  const { received } = await listen(client);
  await withdraw(client);
  await until(() => received[0], 'the healthy delivery');
  expect(replies.filter(({ closed }) => closed)).toEqual([]);
});

describe('what cannot be processed is set aside with an alarm, and holds up nothing else:', () => {
  const own = useGateway({ areWorkersStepped: true });

  async function check(damage, { idOf, lost }) {
    onTestFinished(() => own.sql('TRUNCATE webhook_queue, webhook_deliveries, set_aside_rows, events'));
    const { client } = await own.probe.merchant({ funds: '10' });
    const [first] = [await listen(client, undefined, own), await listen(client, undefined, own)];
    await Promise.all([1, 2, 3].map(() => withdraw(client)));
    const [event] = (await client.events.list({ type: 'withdrawal.created' })).data;
    await own.sql(damage(first.id, event.sequence));
    // This moves no claim past its end, and waits for the attempts.
    await own.probe.operator.sandbox.advanceClock({ advance_seconds: 1 });
    await until(async () => (await own.sql('TABLE webhook_deliveries')).length === 6 - lost, 'the other deliveries');
    await until(
      () =>
        own.logs.some((line) => line.includes('row_set_aside') && line.includes(`"${idOf(first.id, event.sequence)}"`)),
      'the alarm',
    );

    await own.sql("UPDATE set_aside_rows SET retry_at = 'infinity'");
    await own.probe.operator.sandbox.advanceClock({ advance_seconds: 60 });
    expect(await own.sql('SELECT attempts FROM webhook_queue')).toEqual(Array(lost).fill({ attempts: 1 }));
    await own.sql('DELETE FROM set_aside_rows');
    await own.gateway.workers.catchUp('await webhook retries');
    expect(await own.sql('SELECT attempts FROM webhook_queue')).toEqual(Array(lost).fill({ attempts: 2 }));
  }
  const ofDelivery = (endpointId, sequence) => `${endpointId}:${sequence}`;

  test('an endpoint whose secret does not decrypt', () =>
    check((id) => `UPDATE webhook_endpoints SET secrets = '[{"sealed":"x","expires_at_ms":null}]' WHERE id = '${id}'`, {
      idOf: (id) => id,
      lost: 3,
    }));

  test('an event that does not decrypt', () =>
    check((_, sequence) => `UPDATE events SET data = '"x"' WHERE sequence = ${sequence}`, {
      idOf: ofDelivery,
      lost: 2,
    }));

  test('an attempt that the database refuses to record', () =>
    check(
      (id, sequence) =>
        `ALTER TABLE webhook_deliveries ADD CHECK (endpoint_id <> '${id}' OR event_sequence <> ${sequence})`,
      { idOf: ofDelivery, lost: 1 },
    ));
});

test('a redelivery asked for during an attempt is not undone by that attempt', async () => {
  const { client } = await gateway.probe.merchant({ funds: '10' });
  const replies = [];
  const { received, id } = await listen(client, (_, response) => void replies.push(response));
  await withdraw(client);
  const { event } = await until(() => received[0], 'the first attempt');
  await client.events.redeliver(event.id);
  await until(() => replies[1], 'the redelivery');
  replies[0].end();
  await until(async () => (await client.events.deliveries(event.id)).data.length === 1, 'the log');
  expect(await gateway.sql('SELECT FROM webhook_queue WHERE endpoint_id = $1', [id])).toHaveLength(1);
});

test('a deleted endpoint gets no retry, and its log stays', async () => {
  const { client } = await gateway.probe.merchant({ funds: '10' });
  const { received, id } = await listen(client, () => 503);
  await withdraw(client);
  const { event } = await until(() => received[0], 'the first attempt');
  await until(async () => (await client.events.deliveries(event.id)).data.length > 0, 'the log');
  await client.webhookEndpoints.delete(id);
  const attempts = received.length;
  await gateway.probe.operator.sandbox.advanceClock({ advance_seconds: 3600 });
  await gateway.gateway.workers.catchUp('prune webhook_queue');
  expect(received).toHaveLength(attempts);
  expect(await gateway.sql('SELECT FROM webhook_queue WHERE endpoint_id = $1', [id])).toEqual([]);
  expect((await client.events.deliveries(event.id)).data[0]).toMatchObject({ endpoint_id: id, response_status: 503 });
});

test('two instances deliver each event once between them', async () => {
  const first = await testGateway();
  const second = await testGateway({ databaseUrl: first.databaseUrl });
  onTestFinished(() => Promise.all([first.stop(), second.stop()]));
  const { client, key } = await first.probe.merchant({ funds: '1000' });
  const { received } = await listen(client, () => sleep(20, 200), first);
  await second.gateway.workers.catchUp('dispatch webhooks');
  const clients = [client, second.probe.clientFor(key.secret)];
  const made = await Promise.all(Array.from({ length: 150 }, (_, index) => withdraw(clients[index % 2])));
  await until(async () => (await first.sql('SELECT FROM webhook_deliveries')).length >= 150, 'the log');
  expect(await first.sql('TABLE webhook_queue')).toEqual([]);
  expect(received.map(({ event }) => event.data.id).sort()).toEqual(made.map(({ id }) => id).sort());
});

test('a delivery whose sender stopped midway is made again by another instance', async () => {
  const first = await testGateway();
  onTestFinished(first.stop);
  const { client } = await first.probe.merchant({ funds: '10' });
  const { received } = await listen(client, () => (received.length > 1 ? 200 : undefined), first);
  await withdraw(client);
  await until(() => received[0], 'the first attempt');
  await first.stop();
  const second = await testGateway({ databaseUrl: first.databaseUrl });
  onTestFinished(second.stop);
  await second.probe.operator.sandbox.advanceClock({ advance_seconds: 31 });
  expect((await until(() => received[1], 'the second attempt')).body).toBe(received[0].body);
});

test('days in which no attempt was made or recorded cost an event none of its retries', async () => {
  const first = await testGateway();
  onTestFinished(first.stop);
  const { client } = await first.probe.merchant({ funds: '10' });
  const { received } = await listen(client, () => [undefined, 503, 200][received.length - 1], first);
  await withdraw(client);
  await until(() => received[0], 'the first attempt');
  await first.stop();
  const second = await testGateway({ databaseUrl: first.databaseUrl });
  onTestFinished(second.stop);
  await second.probe.operator.sandbox.advanceClock({ advance_seconds: 7 * 86_400 });
  const [failure] = await until(async () => {
    const log = await second.sql('TABLE webhook_deliveries');
    return log.length > 0 && log;
  }, 'the failure');
  expect(failure).toMatchObject({ response_status: 503, next_attempt_at: expect.any(Date) });
  await second.probe.operator.sandbox.advanceClock({ advance_seconds: 31 });
  expect((await until(() => received[2], 'the retry')).body).toBe(received[0].body);
});

describe('verifyWebhook', () => {
  const secret = `whsec_${Buffer.alloc(32, 7).toString('base64')}`;
  const body = '{"id":"evt_1","type":"deposit.confirmed","data":{"note":"ก"}}';
  const headersAt = (ms) => ({
    'Webhook-Id': 'evt_1',
    'Webhook-Timestamp': String(Math.floor(ms / 1000)),
    'Webhook-Signature': `v2,other ${new Webhook(secret).sign('evt_1', new Date(ms), body)}`,
  });

  test('takes what the standardwebhooks package signs, as text or bytes, with either kind of headers', async () => {
    const headers = headersAt(Date.now());
    for (const given of [body, Buffer.from(body), new TextEncoder().encode(body).buffer]) {
      expect(await verifyWebhook(given, headers, secret)).toEqual(JSON.parse(body));
      expect(await verifyWebhook(given, new Headers(headers), secret)).toEqual(JSON.parse(body));
    }
  });

  test('refuses another body, id, time or secret, and says which mistake is the caller’s', async () => {
    const headers = headersAt(Date.now());
    for (const attempt of [
      [`${body} `, headers, secret],
      [body, { ...headers, 'Webhook-Id': 'evt_2' }, secret],
      [body, { ...headers, 'Webhook-Signature': 'v1,' }, secret],
      [body, {}, secret],
      [body, headersAt(Date.now() - 400_000), secret],
      [body, headersAt(Date.now() + 400_000), secret],
      [body, headers, 'whsec_b3RoZXI='],
    ])
      await expect(verifyWebhook(...attempt)).rejects.toThrow(WebhookVerificationError);
    await expect(verifyWebhook(JSON.parse(body), headers, secret)).rejects.toThrow('raw body');
    await expect(verifyWebhook(body, headers, undefined)).rejects.toThrow('whsec_');
  });
});

test('a URL is taken as a browser shows it, and its password is sent as Basic but never stored or shown', async () => {
  const { client } = await gateway.probe.merchant({ funds: '10' });
  const { received, id, url } = await listen(client);
  const changed = await client.webhookEndpoints.update(id, { url: `${url.replace('//', '//zoë:s3cr%40t@')}/café` });
  expect(changed).toMatchObject({ url: `${url}/caf%C3%A9`, has_basic_auth: true });
  await withdraw(client);
  const { path, headers, event } = await until(() => received[0], 'the delivery');
  const login = Buffer.from('zoë:s3cr@t').toString('base64');
  expect([path, headers.authorization]).toEqual(['/caf%C3%A9', `Basic ${login}`]);
  await until(async () => (await client.events.deliveries(event.id)).data.length > 0, 'the log');
  const stored = await Promise.all(
    ['webhook_endpoints', 'webhook_deliveries'].map((table) => gateway.sql(`TABLE ${table}`)),
  );
  expect(JSON.stringify([stored, gateway.logs])).not.toMatch(new RegExp(`s3cr|${login}`));
  expect((await client.webhookEndpoints.update(id, { url })).has_basic_auth).toBe(false);
});

test('a late 410 from the former URL does not disable an endpoint', async () => {
  const { client } = await gateway.probe.merchant({ funds: '10' });
  const { received, id, url } = await listen(client, async () => {
    await client.webhookEndpoints.update(id, { url: `${url}/new` });
    return 410;
  });
  await withdraw(client);
  const { event } = await until(() => received[0], 'the delivery');
  await until(async () => (await client.events.deliveries(event.id)).data.length > 0, 'the log');
  expect((await client.webhookEndpoints.get(id)).status).toBe('active');
});
