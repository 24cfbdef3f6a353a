// Prism chooses each reply. It picks an error's body and headers separately, and has its own words for what it cannot
// route or parse, so a thin front makes both match the contract's examples.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request as forward, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { ErrorProfile } from '@tillgate/contract';
import { bundlePath } from '@tillgate/contract/bundles';
import { startPrism } from './prism.ts';

export { type Prism, startPrism } from './prism.ts';

export interface Mock {
  url: string;
  stop(): Promise<void>;
}

interface Example {
  status: number;
  cause: string;
  body: string;
  headers: Record<string, string>;
}

function examplesIn(file: string): Example[] {
  const examples: Record<string, { summary: string; value: object; 'x-headers': Example['headers'] }> = JSON.parse(
    readFileSync(file, 'utf8'),
  ).components.examples;
  return Object.entries(examples).map(([name, example]) => ({
    status: Number(name.split('.')[1]),
    cause: example.summary,
    body: JSON.stringify(example.value),
    headers: example['x-headers'],
  }));
}

function causeOfPrismError(status: number, body: string): string | undefined {
  if (body.includes('#NO_PATH_MATCHED_ERROR')) return 'NOT_FOUND';
  if (body.includes('#NO_METHOD_MATCHED_ERROR')) return 'METHOD_NOT_ALLOWED';
  return status === 400 && body.includes('"invalid_json"') ? 'VALIDATION_ERROR' : undefined;
}

export async function startMock({
  port,
  host,
  profile,
}: {
  port: number;
  host: string;
  profile: ErrorProfile;
}): Promise<Mock> {
  const examples = examplesIn(bundlePath(profile));
  const prism = await startPrism('mock', bundlePath(profile));

  async function relay(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const upstream = forward(prism.url, { path: request.url, method: request.method, headers: request.headers });
    const [reply] = (await once(request.pipe(upstream), 'response')) as [IncomingMessage];
    const body = await text(reply);
    const status = reply.statusCode ?? 502;
    // Two causes may look the same in a profile, and then only the request tells them apart.
    const preferred = /example=([A-Z_]+)/.exec(String(request.headers.prefer))?.[1];
    const alike = examples.filter((each) => each.status === status && each.body === body);
    const example =
      alike.find(({ cause }) => cause === preferred) ??
      alike[0] ??
      examples.find(({ cause }) => cause === causeOfPrismError(status, body));

    const {
      'content-length': _a,
      'idempotent-replayed': _b,
      'retry-after': _c,
      'x-action-url': _d,
      ...headers
    } = reply.headers;
    for (const [name, value] of Object.entries(example?.headers ?? {})) headers[name.toLowerCase()] = value;
    response.writeHead(example?.status ?? status, headers).end(example?.body ?? body);
  }

  const server = createServer((request, response) => relay(request, response).catch(() => response.destroy()));
  await once(server.listen(port, host), 'listening').catch(async (error) => {
    await prism.stop();
    throw error.code === 'EADDRINUSE'
      ? new Error(`Port ${port} is already in use. Choose another with --port.`)
      : error;
  });
  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.close().closeAllConnections();
      await prism.stop();
    },
  };
}
