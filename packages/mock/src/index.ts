// Prism chooses each reply, behind a thin front that corrects its errors.
import { once } from 'node:events';
import { createServer, request as forward, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { ErrorProfile } from '@tillgate/contract';
import { bundlePath } from '@tillgate/contract/bundles';
import { corrector } from './corrections.ts';
import { startPrism } from './prism.ts';

export { type Prism, startPrism } from './prism.ts';

export interface Mock {
  url: string;
  stop(): Promise<void>;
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
  const correct = corrector(profile);
  const prism = await startPrism('mock', bundlePath(profile));

  async function relay(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // The published document lists only the bearer scheme, so Prism would refuse a signed request.
    const bearer = request.headers['x-cpg-signature'] && { authorization: 'Bearer signed' };
    const sent = { ...bearer, ...request.headers };
    const upstream = forward(prism.url, { path: request.url, method: request.method, headers: sent });
    const [reply] = (await once(request.pipe(upstream), 'response')) as [IncomingMessage];
    const body = await text(reply);
    const status = reply.statusCode ?? 502;
    const example = correct(request, reply, body);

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
