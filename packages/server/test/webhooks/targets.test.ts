// The guard is judged as a pure function. Whatever opens a socket aims at a server of this file's own, on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startForwardProxy } from '../../../../test/support/forward-proxy.ts';
import { createPoster } from '../../src/features/webhooks/post.ts';
import { giveUpTime, nextAttemptAt } from '../../src/features/webhooks/retries.ts';
import { MAX_SLOTS, shareSlots } from '../../src/features/webhooks/slots.ts';
import { faultOfUrl, isAllowedAddress } from '../../src/features/webhooks/targets.ts';
import { readProxies } from '../../src/platform/runtime/proxies.ts';

describe('the guard', () => {
  const verdicts = (host) => ['live', 'sandbox'].map((mode) => faultOfUrl(`https://${host}/hook`, mode) === undefined);
  const hosts = (text) => text.trim().split(/\s+/);

  test('refuses private, link-local and reserved addresses in both modes, however they are spelt', () => {
    for (const host of hosts(`
      10.0.0.1 172.16.0.1 172.31.255.255 192.168.1.1 169.254.1.1 100.64.0.1 0.0.0.0 0 224.0.0.1 255.255.255.255
      198.18.0.1 192.0.0.1 167772161 0xa.1 012.0.0.1 %31%30.0.0.1 10.0.0.1. [::] [fe80::1] [fd00::1] [fec0::1] [ff02::1]
      [::ffff:10.0.0.1] [::ffff:a00:1] [::10.0.0.1] [64:ff9b::a00:1] [2002:a00:1::] [2001::1] [2001:db8::1] [4000::1]`))
      expect([host, ...verdicts(host)]).toEqual([host, false, false]);
  });

  test('allows loopback in the sandbox alone', () => {
    for (const host of hosts('127.0.0.1 127.9.9.9:81 127.1 2130706433 [::1] [::ffff:127.0.0.1] LOCALHOST a.localhost.'))
      expect([host, ...verdicts(host)]).toEqual([host, false, true]);
  });

  test('allows public addresses, and leaves names to be judged when they resolve', () => {
    for (const host of hosts('172.32.0.1 11.0.0.1:8443 [2a00::1] shop.example.com localhost.example.com'))
      expect([host, ...verdicts(host)]).toEqual([host, true, true]);
  });

  test('lets a host that the operator has named be private, but never link-local', () => {
    const mayBe = (address) => isAllowedAddress(address, 'live', true);
    expect(hosts('10.0.0.1 fd00::1 100.64.0.1 169.254.1.1 fe80::1').map(mayBe)).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  test('judges a mapped IPv4 address as the plain one, and what is no address as refused', () => {
    const agrees = (address) => isAllowedAddress(`::ffff:${address}`, 'live') === isAllowedAddress(address, 'live');
    fc.assert(fc.property(fc.ipV4(), agrees), { seed: 1, numRuns: 500 });
    for (const text of ['', 'example.com', '11.1', '::11.0.0.1']) expect(isAllowedAddress(text, 'sandbox')).toBe(false);
  });
});

describe('a post', () => {
  async function serve(handle) {
    const seen = { connections: 0, requests: 0 };
    const server = createServer((request, response) => handle(request, response, ++seen.requests));
    server.on('connection', () => seen.connections++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    return { seen, port: server.address().port, url: `http://127.0.0.1:${server.address().port}` };
  }

  function posterFor(mode, options = {}) {
    const poster = createPoster(mode, { resolve: async () => ['127.0.0.1'], ...options });
    onTestFinished(poster.close);
    return (url) => poster.post(url, {}, '{}');
  }

  test('in live mode opens no connection to loopback, not even through a name that resolves there', async () => {
    const { seen, port } = await serve((_, response) => response.end('ok'));
    for (const host of ['127.0.0.1', 'localhost', 'shop.test'])
      expect((await posterFor('live')(`http://${host}:${port}`)).error).toContain('a public address');
    expect(seen.connections).toBe(0);
    for (const host of ['127.0.0.1', 'localhost', 'shop.test'])
      expect(await posterFor('sandbox')(`http://${host}:${port}`)).toEqual({ status: 200, body: 'ok', error: null });
  });

  test('names a host that does not resolve, and a server that does not speak TLS', async () => {
    const { url, port } = await serve((_, response) => response.end());
    const post = posterFor('sandbox', { resolve: async () => [] });
    expect((await post(`http://shop.test:${port}`)).error).toBe('shop.test does not resolve');
    expect((await post(url.replace('http', 'https'))).error).toMatch(/SSL/);
  });

  test('in live mode reaches a private host only by the name and port that the operator allowed', async () => {
    const { port } = await serve((_, response) => response.end());
    const other = await serve((_, response) => response.end());
    const post = posterFor('live', { privateHosts: [`localhost:${port}`] });
    expect((await post(`http://localhost:${port}`)).status).toBe(200);
    for (const host of [`127.0.0.1:${port}`, `shop.test:${port}`, `localhost:${other.port}`])
      expect((await post(`http://${host}`)).error).toContain('a public address');
  });

  test('through a proxy asks for the address that was judged, and for none that was refused', async () => {
    const { port } = await serve(({ headers }, response) =>
      response.end(`${headers.host} ${headers['proxy-authorization']}`),
    );
    const { asked, host } = await startForwardProxy(port);
    const proxyFor = readProxies({ http_proxy: `me:p%40ss@${host}`, HTTPS_PROXY: `http://${host}` });
    expect((await posterFor('live', { proxyFor })(`http://shop.test:${port}`)).error).toContain('a public address');
    expect(asked).toEqual([]);
    const post = posterFor('sandbox', { proxyFor });
    expect((await post(`http://shop.test:${port}`)).body).toBe(`shop.test:${port} undefined`);
    expect((await post(`https://shop.test:${port}`)).error).toMatch(/SSL/);
    expect(asked).toEqual([`CONNECT 127.0.0.1:${port} Basic ${btoa('me:p@ss')}`, `CONNECT 127.0.0.1:${port}`]);
  });

  test('names a proxy that refuses, and ends on time behind one that does not', async () => {
    const { port, url } = await serve(() => undefined);
    const through = ({ host }) =>
      posterFor('sandbox', { proxyFor: readProxies({ HTTP_PROXY: host }), timeoutMs: 1000 })(url);
    expect((await through(await startForwardProxy(port, 407))).error).toBe('The proxy answered 407');
    expect((await through(await startForwardProxy(port))).error).toBe('There was no reply within 1 s');
  });

  test('follows no redirect', async () => {
    const elsewhere = await serve((_, response) => response.end());
    const { url } = await serve((_, response) => response.writeHead(307, { Location: elsewhere.url }).end());
    expect(await posterFor('sandbox')(url)).toMatchObject({ status: 307, error: expect.stringContaining('redirect') });
    expect(elsewhere.seen.connections).toBe(0);
  });

  test('reads 1 KiB of an endless reply, in a form that can be stored', async () => {
    const { url } = await serve((_, response) => {
      const pour = () => response.write(Buffer.alloc(65_536), (error) => error || setImmediate(pour));
      pour();
    });
    expect(await posterFor('sandbox')(url)).toEqual({ status: 200, body: '\uFFFD'.repeat(1024), error: null });
  });

  test('ends on time when the server or its name never answers, or the reply never ends', async () => {
    const { url, port } = await serve((request, response) => request.url === '/drip' && response.write('.'));
    const post = posterFor('sandbox', { timeoutMs: 1500, resolve: () => new Promise(() => undefined) });
    const silence = { status: null, body: null, error: 'There was no reply within 1.5 s' };
    expect(await Promise.all([post(url), post(`http://shop.test:${port}`), post(`${url}/drip`)])).toEqual([
      silence,
      silence,
      { status: 200, body: '.', error: null },
    ]);
  });

  test('gives up on an endless stream of interim replies', async () => {
    const { url } = await serve((_, response) => {
      const pour = () => response.writeProcessing((error) => error || setImmediate(pour));
      pour();
    });
    expect((await posterFor('sandbox')(url)).error).toBe('There were too many 1xx replies');
  });

  test('keeps only so many idle connections, over all hosts', async () => {
    const servers = await Promise.all([1, 2, 3].map(() => serve((_, response) => response.end())));
    const post = posterFor('sandbox', { maxIdle: 2 });
    for (const { url } of [...servers, ...servers]) await post(url).then(() => new Promise(setImmediate));
    expect(servers.map(({ seen }) => seen.connections)).toEqual([1, 1, 2]);
  });

  test('tries a new connection when a kept one turns out to be closed', async () => {
    const { url, seen } = await serve((request, response, count) => (count === 2 ? request.destroy() : response.end()));
    const post = posterFor('sandbox');
    await post(url);
    await new Promise(setImmediate);
    expect([(await post(url)).status, seen]).toEqual([200, { connections: 2, requests: 3 }]);
  });
});

test("the proxy variables are read by curl's rules", () => {
  const proxyOf = (url, environment) => readProxies(environment)?.(new URL(url))?.host;
  expect(proxyOf('http://shop.test', { http_proxy: 'a.test', HTTP_PROXY: 'b.test' })).toBe('a.test:1080');
  expect(proxyOf('https://shop.test', { http_proxy: 'a.test' })).toBeUndefined();
  const isProxied = (host, NO_PROXY) => Boolean(proxyOf(`https://${host}`, { HTTPS_PROXY: 'a.test:3128', NO_PROXY }));
  const list = '.shop.test, CAFÉ.test 10.0.0.0/8,fd00::1';
  for (const host of ['shop.test', 'api.shop.test.', 'café.test:8443', '10.1.2.3', '[fd00::1]', 'localhost', '[::1]'])
    expect([host, isProxied(host, list)]).toEqual([host, false]);
  for (const host of ['myshop.test', 'shop.test.example', '192.168.0.1'])
    expect([host, isProxied(host, list), isProxied(host, '*')]).toEqual([host, true, false]);
  expect(() => readProxies({ https_proxy: 'socks5://a.test' })).toThrow(/^HTTPS_PROXY .* http or https proxy/);
});

describe('the slots', () => {
  const endpointsOf = (merchantId) => Array.from({ length: 16 }, () => ({ merchantId, taken: 0, limit: 64 }));
  const takenBy = (endpoints) => endpoints.reduce((sum, { taken }) => sum + taken, 0);

  /** The waiting endpoints take all that they are given, and never give any back. */
  function hang(all, waiting) {
    for (let granted = shareSlots(all, waiting); granted.size > 0; granted = shareSlots(all, waiting))
      for (const [endpoint, slots] of granted) endpoint.taken += slots;
  }

  test('that 50 merchants leave, whether they hang together or in turn, serve another merchant', () => {
    for (const groupsOf of [(merchants) => merchants, (merchants) => [merchants.flat()]]) {
      const merchants = Array.from({ length: 50 }, (_, index) => endpointsOf(index));
      for (const group of groupsOf(merchants)) hang(merchants.flat(), group);
      const [healthy] = endpointsOf('healthy');
      expect(shareSlots(merchants.flat(), [...merchants.flat(), healthy]).get(healthy)).toBeGreaterThan(24);
    }
  });

  test('that a merchant’s own endpoints hang on leave one for its last endpoint', () => {
    const [healthy, ...others] = endpointsOf('one');
    hang(others, others);
    expect([...shareSlots(others, [healthy])]).toEqual([[healthy, 1]]);
  });

  test('of a round go first to an endpoint that has kept up', () => {
    const behind = Array.from({ length: 400 }, (_, index) => ({ ...endpointsOf(index)[0], isLate: true }));
    const [healthy] = endpointsOf('healthy');
    expect(shareSlots(behind, [...behind, healthy]).get(healthy)).toBeGreaterThanOrEqual(16);
  });

  test('never pass their total', () => {
    const endpoints = Array.from({ length: 300 }, (_, index) => endpointsOf(index)[0]);
    hang(endpoints, endpoints);
    expect(takenBy(endpoints)).toBeLessThanOrEqual(MAX_SLOTS);
  });
});

test('retries start within seconds, thin out, and end at three days', () => {
  const times = [new Date(0)];
  const next = () => nextAttemptAt(times.length, times.at(-1), giveUpTime(times[0]));
  for (let time = next(); time; time = next()) times.push(time);
  expect(Number(times[1])).toBeLessThanOrEqual(5000);
  expect(Number(times.at(-1))).toBe(72 * 3_600_000);
  expect([15, 16]).toContain(times.length);
});
