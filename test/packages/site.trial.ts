import { appendFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadContract } from '@tillgate/conformance';
import { catalogue, profiles } from '@tillgate/contract/generated/errors';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { renderSite } from '../../packages/codegen/src/site/index.ts';
import { brokenLinks } from '../../packages/codegen/src/site/links.ts';
import { browserTest } from '../support/browser.ts';
import { useGateway } from '../support/gateway.ts';
import { scratchFolder } from '../support/process.ts';
import { startProxy } from '../support/proxy.ts';

const gateway = useGateway();
const site = renderSite('.');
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

test('a new guide joins the navigation where the README lists it, and its dead links are found', () => {
  const root = scratchFolder();
  for (const path of ['README.md', 'docs', 'examples', 'openapi/errors'])
    cpSync(path, join(root, path), { recursive: true });
  const broken = ['missing.md', 'errors.md#no-such-heading', '../nothing.ts', '/docs', 'https://example.com/a.png'];
  const links = broken.map((href) => `${href.endsWith('.png') ? '!' : ''}[a](${href})`);
  writeFileSync(join(root, 'docs/new.md'), `# New\n\n[fine](errors.md#what-to-retry) ${links.join(' ')}\n`);
  writeFileSync(join(root, 'docs/unlisted.md'), '# Unlisted\n');
  appendFileSync(join(root, 'README.md'), '\n### For auditors\n\n| Page |\n| - |\n| [Fresh](docs/new.md) |\n');
  const changed = renderSite(root);
  expect(changed.get('guides/wallet.html').replace(/<[^>]*>/g, '')).toContain('For auditorsFreshMoreUnlisted');
  expect(brokenLinks(changed)).toEqual(
    broken.map((href) => `guides/new.html: ${href.replace(/^(\w+)\.md/, '../guides/$1.html')}`),
  );
});

/** A page that records what it asks for, and any error or breach of its policy. */
async function watchedPage(browser, options = {}) {
  const page = await browser.newPage(options);
  const [asked, faults] = [[], []];
  page.on('request', (request) => /^https?:/.test(request.url()) && asked.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
  return { page, asked, faults };
}

/** The gateway as a proxy shows it under `/pay`. `meddle` is as for `startProxy`. */
async function underSubPath(meddle = ({ pass }) => pass()) {
  const proxy = await startProxy(gateway.url, (exchange) => {
    if (!exchange.request.url.startsWith('/pay/')) return { status: 404 };
    exchange.request.url = exchange.request.url.slice('/pay'.length);
    return meddle(exchange);
  });
  return `${proxy}/pay`;
}

async function openForm(page, operationId) {
  const form = page.locator(`#${operationId} + .operation .try`);
  await form.getByText('Try this request').click();
  const send = async () => {
    await form.getByRole('button', { name: 'Send' }).click();
    await form.locator('button:enabled').waitFor();
    return form.locator('output').innerText();
  };
  return { form, send };
}

browserTest(
  'from a folder on disk, a reader searches, follows an error to its operation, and tries it',
  async (browser) => {
    const folder = join(scratchFolder(), 'some prefix');
    for (const [path, content] of site) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    const { page, asked, faults } = await watchedPage(browser);
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    await page.keyboard.press('/');
    await page.keyboard.type('memo_not_all');
    await page.getByRole('link', { name: /^MEMO_NOT_ALLOWED/ }).click();
    await page.getByRole('link', { name: 'Withdraw', exact: true }).click();
    await page.getByText('$TILLGATE_URL/v1/withdrawals"').first().waitFor();
    await page.getByRole('button', { name: 'TypeScript' }).first().click();
    await page.getByText('await client.withdrawals.create(').first().waitFor();
    expect(asked).toEqual([]);

    const { key } = await gateway.probe.merchant();
    const { form, send } = await openForm(page, 'createWithdrawal');
    await form.getByLabel('Gateway').fill(gateway.url);
    await form.getByLabel('API key').fill(key.secret);
    expect(await send()).toContain('X-Error-Code: INSUFFICIENT_BALANCE');
    expect(faults).toEqual([]);
  },
);

browserTest(
  'under a sub-path, a reader goes from the front page through a guide to a request that is sent once',
  async (browser) => {
    let lostReplies = 1;
    const base = await underSubPath(async ({ request, pass }) => {
      const reply = await pass();
      return request.method === 'POST' && lostReplies-- > 0 ? { status: 502 } : reply;
    });
    const { key, client } = await gateway.probe.merchant();
    const { page, asked, faults } = await watchedPage(browser);
    await page.goto(`${base}/`);
    await page.getByRole('link', { name: /^API reference/ }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: /^Download/ }).click();
    expect(await (await download).failure()).toBeNull();

    await page.getByRole('button', { name: 'Search' }).click();
    await page.keyboard.type('lost master key');
    await page.getByRole('link', { name: /^A lost master key/ }).click();
    await page.waitForURL(`${base}/docs/guides/recovery.html#a-lost-master-key`);
    await page.getByRole('link', { name: 'POST /v1/keys/{id}/rotate' }).click();
    await page.waitForURL(`${base}/docs/reference/access.html#rotateKey`);
    await page.getByRole('link', { name: 'Invoices', exact: true }).click();

    const create = await openForm(page, 'createInvoice');
    await create.form.getByLabel('API key').fill(key.secret);
    await create.form
      .getByLabel('Body')
      .fill('{"amount":"5","currency":"USDT","network":"ETH","description":"<i>tea</i>"}');
    expect(await create.send()).toContain('502');
    expect(await create.send()).toContain('<i>tea</i>');
    const { data } = await client.invoices.list();
    expect(data).toHaveLength(1);

    // The sandbox's key is remembered.
    const cancel = await openForm(page, 'cancelInvoice');
    await cancel.form.getByLabel('id', { exact: true }).fill(data[0].id);
    expect(await cancel.send()).toContain('"status": "cancelled"');
    expect([asked.filter((url) => !url.startsWith(`${base}/`)), faults]).toEqual([[], []]);
  },
);

browserTest(
  'a gateway that says it is live gets a write only after a warning, and its key is not stored',
  async (browser) => {
    const live = { status: 200, body: '{"data":{"mode":"live"}}' };
    const base = await underSubPath(({ request, pass }) => (request.url === '/healthz' ? live : pass()));
    const { key, client } = await gateway.probe.merchant();
    const page = await browser.newPage();
    await page.goto(`${base}/docs/reference/invoices.html`);
    const { form, send } = await openForm(page, 'createInvoice');
    await form.getByLabel('API key').fill(key.secret);
    expect(await send()).toBe('The request was not sent.');
    expect((await client.invoices.list()).data).toEqual([]);
    page.once('dialog', (dialog) => dialog.accept());
    expect(await send()).toContain('200 OK');
    expect(await page.evaluate(() => JSON.stringify([sessionStorage, localStorage]))).not.toContain(key.secret);
  },
);

browserTest("a problem's type, and each kind of released link, leads to its entry on the gateway", async (browser) => {
  const { body } = await gateway.probe.send('GET', '/v1/ping', {
    secret: 'a.b.c',
    headers: { 'Error-Profile': 'problem' },
  });
  const page = await browser.newPage();
  for (const [link, name] of [
    [body.type, 'INVALID_TOKEN'],
    ['/docs#/matched-payments/canceloffer', 'Cancel an offer'],
    ['/docs#/withdrawals/approvewithdrawal/request', 'Approve a withdrawal'],
    ['/docs#/events/oninvoicepaid', 'invoice.paid'],
    ['/docs#/ach-files', 'ACH files'],
    ['/docs#/section/error-profiles/flat', 'flat'],
    ['/docs#/section/conventions', 'Conventions'],
  ]) {
    await page.goto(new URL(link, gateway.url).href);
    const heading = page.getByRole('heading', { name, exact: true }).first();
    await expect.poll(async () => Math.abs((await heading.boundingBox())?.y), { timeout: 60_000 }).toBeLessThan(720);
  }
});

browserTest('no page is wider than a phone, and each kind of page is accessible in both themes', async (browser) => {
  const { page, faults } = await watchedPage(browser, { viewport: { width: 360, height: 740 } });
  const tooWide = [];
  for (const path of [...site.keys()].filter((each) => /\/.*\.html$/.test(each))) {
    await page.goto(`${gateway.url}/docs/${path}`);
    const fits = await page.evaluate(() => {
      for (const each of document.querySelectorAll('details')) each.open = true;
      return document.documentElement.scrollWidth <= innerWidth;
    });
    if (!fits) tooWide.push(path);
  }
  expect([tooWide, faults]).toEqual([[], []]);

  await page.setViewportSize({ width: 1280, height: 720 });
  for (const path of [
    '',
    'docs',
    'docs/guides/first-payment.html',
    'docs/reference/refunds.html',
    'docs/errors/not_found.html',
  ]) {
    await page.goto(`${gateway.url}/${path}`);
    await page.evaluate(axe.source);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      expect(violations.map(({ id, nodes }) => `${path} ${id}: ${nodes[0].html}`)).toEqual([]);
    }
  }
});
