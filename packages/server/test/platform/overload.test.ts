import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { USDT } from '@tillgate/conformance';
import { expect, test } from 'vitest';
import { useGateway } from '../../../../test/support/gateway.ts';
import { MAX_QUEUED } from '../../src/platform/db/batcher.ts';

const running = useGateway({ role: 'api' });

async function rawRequest(bytes) {
  const socket = connect(Number(new URL(running.url).port), '127.0.0.1');
  await once(socket, 'connect');
  socket.write(bytes);
  return text(socket);
}

test('a full write queue sheds load with Retry-After, and loses none of what it took', async () => {
  const { id, client } = await running.probe.merchant();
  const write = () => running.gateway.write({ merchants: [id] }, (tx) => tx.nextSequence(id));
  const taken = [];
  await running.probe.controls.withWritesStalled(id, async () => {
    taken.push(write());
    await client.ping();
    taken.push(...Array.from({ length: MAX_QUEUED }, write));
    const { headers } = await running.probe.refused('SERVICE_UNAVAILABLE', client.depositAddresses.create(USDT));
    expect(headers.get('Retry-After')).toBe('1');
  });
  expect(new Set(await Promise.all(taken)).size).toBe(MAX_QUEUED + 1);
  await client.depositAddresses.create(USDT);
});

test('a sender that stalls is timed out, and a body that is declared too large is refused unsent', async () => {
  const { key } = await running.probe.merchant();
  const head = `POST /v1/withdrawals HTTP/1.1\r\nHost: x\r\nConnection: close\r\nAuthorization: Bearer ${key.secret}\r\n`;
  const [stalled, huge] = await Promise.all([rawRequest(head), rawRequest(`${head}Content-Length: 999999999\r\n\r\n`)]);
  expect([stalled.slice(0, 12), huge.slice(0, 12)]).toEqual(['HTTP/1.1 408', 'HTTP/1.1 413']);
});
