// The docs as a gateway serves them. What needs a browser is in packages/site.trial.ts.
import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { loadContract } from '@tillgate/conformance';
import { catalogue } from '@tillgate/contract/generated/errors';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { testGateway, useGateway } from './support/gateway.ts';

const gateway = useGateway();
const replies = new Map();
const links = [];
const pageAt = (path) => replies.get(path).body;

beforeAll(async () => {
  const paths = new Set(['/', '/docs/assets/search.js']);
  for (const path of paths) {
    const reply = await gateway.probe.send('GET', path, { headers: { 'Accept-Encoding': 'identity' } });
    replies.set(path, reply);
    if (!reply.headers.get('Content-Type').startsWith('text/html') || path === '/dashboard') continue;
    for (const [, attribute, href] of reply.body.matchAll(/ (href|src)="(?!data:)([^"]*)"/g)) {
      // Resolved under the sub-path, so that a link that starts from the host's root counts as leaving the site.
      const { origin, pathname, hash } = new URL(href, `${gateway.url}/pay${path}`);
      if (attribute === 'href' && /^https?:/.test(href)) continue;
      const target = origin === gateway.url && /^\/pay(\/.*)/.exec(pathname)?.[1];
      links.push({ path, href, target, anchor: decodeURIComponent(hash.slice(1)) });
      if (target) paths.add(target);
    }
  }
});

test('every link from the front page on leads to a file and an anchor under the sub-path', () => {
  const isDead = ({ target, anchor }) =>
    replies.get(target)?.status !== 200 || (anchor && !pageAt(target).includes(` id="${anchor}"`));
  expect(links.filter(isDead).map(({ path, href }) => `${path}: ${href}`)).toEqual([]);
  expect([...replies.keys()]).toEqual(
    expect.arrayContaining(['/openapi.json', '/docs/guides/glossary.html', '/docs/images/checkout.png']),
  );
});

test('a page may load and call only the gateway, and run no inline code', () => {
  for (const path of ['/', '/docs', '/docs/reference/invoices.html']) {
    const policy = replies.get(path).headers.get('Content-Security-Policy');
    expect(policy).toMatch(/^default-src 'none'.*frame-ancestors 'none'/);
    expect(policy).not.toMatch(/unsafe|\*|http/);
  }
});

test("every operation is shown once, the operator's apart, with create before cancel and body before headers", () => {
  const pages = [...replies.keys()].filter((path) => path.startsWith('/docs/reference/'));
  for (const { id, audience } of loadContract('standard').endpoints) {
    const shownOn = pages.filter((path) => pageAt(path).includes(`<h2 id="${id}">`));
    expect([id, shownOn.map((path) => path.includes('/operator'))]).toEqual([id, [audience === 'operator']]);
  }
  expect(pageAt('/docs/reference/invoices.html')).toMatch(
    /id="createInvoice".*>Body<.*>Headers<.*id="getInvoice".*id="listInvoices".*id="cancelInvoice"/s,
  );
});

test('the reference and the guides link to each other', () => {
  expect(pageAt('/docs/reference/invoices.html')).toContain('href="../guides/invoices.html"');
  expect(pageAt('/docs/guides/first-payment.html')).toContain('href="../reference/invoice-events.html#onInvoicePaid"');
});

test("an error's type is under the sub-path, and every cause has its released anchor", async () => {
  const proxied = await testGateway({ publicUrl: `${gateway.url}/pay` });
  onTestFinished(proxied.stop);
  const { body } = await proxied.probe.send('GET', '/v1/ping', { headers: { 'Error-Profile': 'problem' } });
  expect(body.type).toBe('/pay/docs#/section/errors/missing_credentials');
  for (const cause of Object.keys(catalogue).map((name) => name.toLowerCase()))
    expect(pageAt('/docs')).toContain(`id="/section/errors/${cause}" href="docs/errors/${cause}.html"`);
});

async function download(path, accepted) {
  const headers = accepted === undefined ? {} : { 'Accept-Encoding': accepted };
  const [reply] = await once(get(gateway.url + path, { headers }), 'response');
  return { headers: reply.headers, bytes: await buffer(reply) };
}

test.for([
  [undefined, undefined],
  ['', undefined],
  ['identity', undefined],
  ['deflate, constructor', undefined],
  ['gzip;q=0, br;q=0.0', undefined],
  ['gzip;q=0.5, identity', undefined],
  ['*;q=0', undefined],
  ['GZIP', 'gzip'],
  ['br; q=0.2, gzip; q=0.8', 'gzip'],
  ['br;q=0, *', 'gzip'],
  ['gzip, deflate, br, zstd', 'br'],
  ['*', 'br'],
])('Accept-Encoding %j gets the encoding %s', async ([accepted, encoding]) => {
  for (const path of ['/docs', '/docs/assets/docs.css', '/openapi.json']) {
    const [plain, { headers, bytes }] = [await download(path), await download(path, accepted)];
    expect([headers['content-encoding'], headers.vary]).toEqual([encoding, 'Accept-Encoding, Origin']);
    const decode = { gzip: gunzipSync, br: brotliDecompressSync }[encoding] ?? Buffer.from;
    expect(decode(bytes).equals(plain.bytes)).toBe(true);
    if (encoding) expect(bytes.length).toBeLessThan(plain.bytes.length / 2);
  }
});

test('an image, and a reply that may hold a secret, are not compressed', async () => {
  for (const path of ['/docs/images/checkout.png', '/v1/ping'])
    expect((await download(path, 'br, gzip')).headers['content-encoding']).toBeUndefined();
});
