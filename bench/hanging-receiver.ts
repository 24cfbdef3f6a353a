// Many endpoints on one port. Each answers as often as the first argument says, and then hangs in one of four ways.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface HangingState {
  port: number;
  /** How many endpoints have begun to hang. */
  hanging: number;
  mostConnections: number;
}

const HANGS: ((response: ServerResponse) => unknown)[] = [
  (response) => response.write('The start of a body'),
  (response) => response.socket?.write('HTTP/1.1 200 OK\r\nContent-'),
  (response) => {
    const drip = setInterval(() => response.write('.'), 1000);
    response.on('close', () => clearInterval(drip));
  },
  () => undefined,
];

const answers = Number(process.argv[2]);
const requests = new Map<number, number>();
const state = { hanging: 0, mostConnections: 0 };
let connections = 0;

const server = createServer((request, response) => {
  const endpoint = Number(request.url?.slice(1));
  const earlier = requests.get(endpoint) ?? 0;
  requests.set(endpoint, earlier + 1);
  request.resume();
  if (earlier < answers) return response.end();
  if (earlier === answers) state.hanging++;
  return HANGS[endpoint % HANGS.length]?.(response);
});
server.on('connection', (socket) => {
  state.mostConnections = Math.max(state.mostConnections, ++connections);
  socket.on('close', () => connections--);
});
await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening');
const { port } = server.address() as AddressInfo;
process.on('message', () => process.send?.({ ...state, port } satisfies HangingState));
process.on('disconnect', () => process.exit());
