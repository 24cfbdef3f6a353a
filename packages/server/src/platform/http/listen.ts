import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { codeOf } from '../runtime/error-code.ts';
import { StartupError } from '../runtime/startup-error.ts';
import type { App } from './app.ts';

export interface Listener {
  url: string;
  /** Requests that came earlier have been waiting for this. */
  serve(app: App): void;
  close(): Promise<void>;
}

const DRAIN_MS = 12_000;
const LIMITS = {
  headersTimeout: 10_000,
  requestTimeout: 60_000,
  keepAliveTimeout: 65_000,
  connectionsCheckingInterval: 2000,
};

export async function listen({ port, host }: { port: number; host: string }): Promise<Listener> {
  const early: [IncomingMessage, ServerResponse][] = [];
  let handle: RequestListener | undefined;
  const server = createServer(LIMITS, (request, response) =>
    handle ? handle(request, response) : early.push([request, response]),
  );
  try {
    await once(server.listen({ port, host, backlog: 4096 }), 'listening');
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE')
      throw new StartupError(`Port ${port} on ${host} is already in use. Choose another with --port.`);
    throw new StartupError(`Cannot listen on ${host}, port ${port}: ${error instanceof Error ? error.message : error}`);
  }
  const reachable = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;

  // A TCP server's address is never a path.
  return {
    url: `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${(server.address() as AddressInfo).port}`,
    serve(app) {
      // The adapter's type also allows HTTP/2 bindings, which this server never makes.
      handle = getRequestListener(app.fetch as Parameters<typeof getRequestListener>[0], {
        overrideGlobalObjects: false,
        hostname: 'localhost',
      });
      for (const [request, response] of early.splice(0)) handle(request, response);
    },
    async close() {
      if (!server.listening) return;
      const timers = [
        setInterval(() => server.closeIdleConnections(), 20),
        setTimeout(() => server.closeAllConnections(), handle ? DRAIN_MS : 0),
      ];
      await once(server.close(), 'close');
      for (const timer of timers) clearTimeout(timer);
    },
  };
}
