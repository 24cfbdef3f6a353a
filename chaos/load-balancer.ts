// A round-robin HTTP proxy that never retries, so that every fault behind it reaches the client.
import { Agent, createServer, request as forward } from 'node:http';
import { listenOnLoopback } from './processes.ts';

export interface RoundRobin {
  url: string;
  /** The ports of the instances that are up. */
  upstreams: Set<number>;
  /** How many of the next successful POSTs lose their reply. */
  repliesToLose: number;
  lostReplies: number;
  /** Each 500 that passed. No fault of a run is an excuse for one. */
  serverErrors: string[];
  close(): void;
}

export async function openProxy(): Promise<RoundRobin> {
  const agent = new Agent({ keepAlive: true, timeout: 2000 });
  let turn = 0;

  const server = createServer((request, response) => {
    const { method, url: path, rawHeaders } = request;
    const port = [...proxy.upstreams][turn++ % proxy.upstreams.size];
    if (port === undefined) return void response.destroy();
    const upstream = forward({ host: '127.0.0.1', port, method, path, agent, headers: rawHeaders as never });
    upstream.on('error', () => response.headersSent || response.destroy());
    upstream.on('response', (reply) => {
      if (reply.statusCode === 500) proxy.serverErrors.push(`${method} ${path} (${reply.headers['x-request-id']})`);
      reply.on('error', () => response.destroy());
      // After an early refusal the upstream takes no more of the body, and the rest would block the client's connection.
      reply.on('end', () => {
        if (upstream.writableEnded) return;
        request.unpipe().resume();
        upstream.destroy();
      });
      if (method === 'POST' && reply.statusCode === 200 && proxy.repliesToLose > 0) {
        proxy.repliesToLose--;
        proxy.lostReplies++;
        reply.resume();
        response.destroy();
      } else reply.pipe(response.writeHead(Number(reply.statusCode), reply.rawHeaders));
    });
    request.on('error', () => upstream.destroy()).pipe(upstream);
  });

  const proxy: RoundRobin = {
    url: `http://127.0.0.1:${await listenOnLoopback(server)}`,
    upstreams: new Set(),
    repliesToLose: 0,
    lostReplies: 0,
    serverErrors: [],
    close() {
      server.close().closeAllConnections();
      agent.destroy();
    },
  };
  return proxy;
}
