// A merchant's server on loopback. Each delivery is held to the contract's `webhooks`, as a reply is to its operation.
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Client, WebhookEvent } from '@tillgate/client';
import type { Contract, Json } from './contract.ts';
import type { Probe } from './probe.ts';

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  event: WebhookEvent;
}

/** Gives the status to answer with. With none, the reply is left to it, or hangs. */
export type Respond = (
  received: Received,
  response: ServerResponse,
) => Promise<number | undefined> | number | undefined;

export interface Receiver {
  url: string;
  /** In the order of arrival. */
  received: Received[];
  close(): void;
}

function faultsOf(contract: Contract, { headers, event }: Received): string[] {
  const operation = contract.document.webhooks[event.type]?.post;
  if (!operation) return ['this type is not declared'];
  const media = operation.requestBody.content[String(headers['content-type'])];
  if (!media) return [`content type ${headers['content-type']} is not declared`];
  return [
    ...operation.parameters
      .map(contract.resolve)
      .flatMap(({ name, schema }: Json) =>
        contract.faultsOf(schema, headers[name]).map((fault) => `header ${name} ${fault}`),
      ),
    ...contract.faultsOf(media.schema, event).map((fault) => `body ${fault}`),
    ...(headers['webhook-id'] === event.id ? [] : ["webhook-id is not the event's id"]),
  ];
}

export async function startReceiver(
  { contract, violations }: Pick<Probe, 'contract' | 'violations'>,
  respond: Respond = () => 204,
): Promise<Receiver> {
  const received: Received[] = [];
  const server = createServer(async (request, response) => {
    // A sender may die in the middle of a request.
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    try {
      const delivery = { path: String(request.url), headers: request.headers, body, event: JSON.parse(body) };
      violations.push(...faultsOf(contract, delivery).map((fault) => `webhook ${delivery.event.type}: ${fault}`));
      received.push(delivery);
      const status = await respond(delivery, response);
      if (status) response.writeHead(status).end();
    } catch (error) {
      violations.push(`webhook: ${error}`);
      response.destroy();
    }
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    received,
    close: () => void server.close().closeAllConnections(),
  };
}

/** The endpoints end before their receiver does, so that no retry reaches whoever gets its port next. */
export async function retire({ close }: Receiver, owners: Client[]): Promise<void> {
  try {
    for (const { webhookEndpoints } of owners) {
      const { data } = await webhookEndpoints.list();
      await Promise.all(data.map(({ id }) => webhookEndpoints.delete(id)));
    }
  } finally {
    close();
  }
}

const spares = new WeakMap<Probe, { receiver: Promise<Receiver>; owners: Client[] }>();

/** For a request that needs some URL: one that is ours until `releaseSpare`. `owner` may register it as an endpoint. */
export async function spareUrl(probe: Probe, owner?: Client): Promise<string> {
  const spare = spares.get(probe) ?? { receiver: startReceiver(probe), owners: [] };
  spares.set(probe, spare);
  if (owner) spare.owners.push(owner);
  return (await spare.receiver).url;
}

export async function releaseSpare(probe: Probe): Promise<void> {
  const spare = spares.get(probe);
  spares.delete(probe);
  if (spare) await retire(await spare.receiver, spare.owners);
}
