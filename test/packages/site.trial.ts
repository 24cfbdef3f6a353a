import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadContract } from '@tillgate/conformance';
import { catalogue, profiles } from '@tillgate/contract/generated/errors';
import { expect, test } from 'vitest';
import { renderSite } from '../../packages/codegen/src/site/index.ts';
import { browserTest } from '../support/browser.ts';
import { useGateway } from '../support/gateway.ts';
import { scratchFolder } from '../support/process.ts';

const gateway = useGateway();
const reference = readFileSync('packages/server/public/reference.html', 'utf8');
const site = renderSite('.', reference);
const textOf = (path) => site.get(path).replace(/<[^>]*>/g, '');

test('every error has a page with its form in every profile, and the operations that raise it', () => {
  for (const cause of Object.keys(catalogue)) {
    const text = textOf(`errors/${cause.toLowerCase()}.html`);
    for (const profile of Object.keys(profiles)) expect(text).toContain(`\n${profile}\n`);
    expect(text).toContain(`Should you retry?\n${catalogue[cause].retry ? 'Yes' : 'No'}.`);
  }
  for (const { method, path, operation } of loadContract('standard').endpoints) {
    for (const cause of operation['x-errors'] ?? []) {
      const text = textOf(`errors/${cause.toLowerCase()}.html`);
      expect(text).toContain(`${method} ${path}`);
      expect(text).toContain(`X-Error-Code: ${cause}`);
    }
  }
  expect(textOf('errors/insufficient_balance.html')).toMatch(/\ndetailed\nHTTP\/1.1 422 /);
  expect(textOf('errors/insufficient_balance.html')).not.toContain('GET /v1/balances');
});

test('the site is refused if a link leads nowhere, or an image needs the network', () => {
  const root = scratchFolder();
  for (const path of ['README.md', 'docs', 'examples', 'openapi/errors'])
    cpSync(path, join(root, path), { recursive: true });
  const broken = ['missing.html', 'errors.html#no-such-heading', '../nothing.ts', '/docs', 'https://example.com/a.png'];
  const links = broken.map((href) => `${href.endsWith('.png') ? '!' : ''}[a](${href.replace('.html', '.md')})`);
  writeFileSync(join(root, 'docs/new.md'), `# New\n\n[fine](errors.md#what-to-retry) ${links.join(' ')}\n`);
  expect(() => renderSite(root, reference)).toThrow(
    `:\n${broken.map((href) => `guides/new.html: ${href}`).join('\n')}`,
  );
});

browserTest(
  'from a folder on disk, a reader gets from a guide to an error, and to its operation with samples',
  async (browser) => {
    const folder = join(scratchFolder(), 'some prefix');
    for (const [path, content] of site) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    const page = await browser.newPage();
    const asked = [];
    page.on('request', (request) => /^https?:/.test(request.url()) && asked.push(request.url()));
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    await page.getByRole('link', { name: 'Error codes' }).first().click();
    await page.getByRole('link', { name: 'MEMO_NOT_ALLOWED' }).click();
    await page.getByRole('link', { name: 'Withdraw', exact: true }).click();
    const inView = (text) =>
      expect.poll(async () => (await page.getByText(text).first().boundingBox())?.y, { timeout: 60_000 });
    await inView('Holds the amount plus the fee').toBeLessThan(720);
    await page.getByText('$TILLGATE_URL/v1/withdrawals"').first().waitFor();
    await page.getByRole('button', { name: 'curl', exact: true }).first().click();
    await page.getByRole('menuitem', { name: 'TypeScript' }).first().click();
    await page.getByText('await client.withdrawals.create(').first().waitFor();
    expect(asked).toEqual([]);
  },
);

browserTest("a problem's type leads to its entry on the gateway", async (browser) => {
  const { body } = await gateway.probe.send('GET', '/v1/ping', {
    secret: 'a.b.c',
    headers: { 'Error-Profile': 'problem' },
  });
  const page = await browser.newPage();
  await page.goto(new URL(body.type, gateway.url).href);
  const heading = page.getByRole('heading', { name: 'INVALID_TOKEN' }).first();
  await expect.poll(async () => Math.abs((await heading.boundingBox())?.y), { timeout: 60_000 }).toBeLessThan(720);
});
