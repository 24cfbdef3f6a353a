import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/**
 * A real HTTP proxy on loopback. For each request, `intercept` gets `{request, body, response, pass}`, where `pass()` sends
 * it on and resolves with `{status, headers, body}`. What `intercept` returns is sent back; undefined leaves the reply to it.
 */
export async function startProxy(upstream, intercept) {
  const server = createServer(async (request, response) => {
    try {
      const body = await buffer(request);
      const pass = async () => {
        const [reply] = await once(
          forward(upstream, { path: request.url, method: request.method, headers: request.headers }).end(body),
          'response',
        );
        const { 'content-length': _length, 'transfer-encoding': _encoding, ...headers } = reply.headers;
        return { status: reply.statusCode, headers, body: await buffer(reply) };
      };
      const reply = await intercept({ request, body, response, pass });
      if (reply) response.writeHead(reply.status, reply.headers).end(reply.body);
    } catch {
      response.destroy();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
