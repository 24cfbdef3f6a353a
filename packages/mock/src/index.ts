import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { ErrorProfile } from '@tillgate/contract';
import { bundlePath } from '@tillgate/contract/bundles';
import type { HonoRequest } from 'hono';
import { createApp } from './app.ts';
import type { Input } from './input.ts';
import { type Prism, startPrism } from './prism.ts';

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
  // Prism takes seconds to start, so it starts with the first request for random values.
  let prism: Promise<Prism> | undefined;
  async function generate(request: HonoRequest, { sentQuery, sentBody }: Input): Promise<Response> {
    prism ??= startPrism('mock', bundlePath(profile), '--json-schema-faker-fillProperties=false');
    const { pathname, searchParams } = new URL(request.url);
    const preferences = [...searchParams].filter(([name]) => name.startsWith('__'));
    const search = `?${new URLSearchParams([...Object.entries(sentQuery), ...preferences])}`;
    const bytes = await request.arrayBuffer();
    // The request has passed our own checks. Prism needs only these headers, and knows only the bearer scheme.
    const headers = new Headers({ Authorization: 'Bearer any' });
    for (const [name, value] of request.raw.headers)
      if (['prefer', 'content-type', 'idempotency-key'].includes(name)) headers.set(name, value);
    const body = bytes.byteLength === 0 ? null : sentBody instanceof Uint8Array ? bytes : JSON.stringify(sentBody);
    const reply = await fetch((await prism).url + pathname + search, { method: request.method, headers, body });
    return new Response(reply.body, reply);
  }

  const server = createServer(getRequestListener(createApp(profile, generate).fetch, { overrideGlobalObjects: false }));
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw error.code === 'EADDRINUSE'
      ? new Error(`Port ${port} is already in use. Choose another with --port.`)
      : error;
  });
  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.close().closeAllConnections();
      await (await prism)?.stop();
    },
  };
}
