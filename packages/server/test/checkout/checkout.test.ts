import { TRX, USDT } from '@tillgate/conformance';
import axe from 'axe-core';
import jsQR from 'jsqr';
import { expect } from 'vitest';
import { browserTest } from '../../../../test/support/browser.ts';
import { useGateway } from '../../../../test/support/gateway.ts';
import { invoicePage } from '../../src/features/checkout/invoice-page.ts';

const shared = useGateway();
const TETHER = '0xdAC17F958D2ee523a2206206994597C13D831ec7';
const PHONE = { width: 320, height: 640 };

/** Opens a page that notes every request, and whatever the browser complains of, such as a breach of the policy. */
async function open(browser, url, options = {}) {
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const [requests, complaints] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(String(error)));
  // The oldest supported browsers have none of these.
  await page.addInitScript(() => {
    delete AbortSignal.timeout;
    delete Element.prototype.ariaDisabled;
    delete Element.prototype.role;
  });
  const response = await page.goto(url);
  return { page, response, requests, complaints, shows: (text) => page.locator('#stage').getByText(text).waitFor() };
}

/** Reads the code from the pixels on the screen, as a camera would. */
async function scan(page) {
  const png = await page.getByRole('img', { name: /^QR code/ }).screenshot();
  const { width, height, pixels } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    const bytes = context.getImageData(0, 0, width, height).data;
    return { width, height, pixels: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
  }, png.toString('base64'));
  return jsQR(new Uint8ClampedArray(Buffer.from(pixels, 'base64')), width, height, { inversionAttempts: 'dontInvert' })
    ?.data;
}

/** Scans the invoice's page as live mode renders it. */
async function scanLive(browser, checkoutUrl) {
  const { features, options } = shared.gateway;
  const deps = { ...shared.gateway, options: { ...options, mode: 'live' }, invoices: features.invoices.service };
  const { body } = await invoicePage(deps, checkoutUrl.split('/').at(-1));
  const page = await browser.newPage({ colorScheme: 'dark' });
  await page.setContent(body.replace(/<script.*<\/script>/s, ''));
  expect(await page.textContent('.warning')).toMatch(/^Send only \w+ on the .+ network/);
  return scan(page).finally(() => page.close());
}

async function expectAccessible(page) {
  await page.evaluate(`window.axe ?? (() => { ${axe.source} })()`);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(async () => {
      await Promise.all(
        document
          .getAnimations()
          .filter((each) => each instanceof CSSTransition)
          .map((each) => each.finished),
      );
      return (await window.axe.run({ preload: false })).violations;
    });
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

browserTest('the page follows a payment made in two parts, and then returns to the shop', async (browser) => {
  const { client } = await shared.probe.merchant();
  const redirect_url = `${shared.url}/healthz?order=1&paid=yes`;
  const { checkout_url, deposit_address: address } = await client.invoices.create({
    ...USDT,
    amount: '50.25',
    redirect_url,
  });
  const { page, response, requests, complaints, shows } = await open(browser, checkout_url);
  await shows('Do not send real USDT to this address.');
  await shows(/^5\d:\d\d$/);
  expect((await response.body()).length).toBeLessThan(60_000);
  expect(response.headers()['content-security-policy']).not.toMatch(/unsafe|\*|https?:/);
  expect(await scan(page)).toBe(checkout_url);
  expect(await page.content()).not.toContain('ethereum:');
  expect(await scanLive(browser, checkout_url)).toBe(
    `ethereum:${TETHER}@1/transfer?address=${address}&uint256=50250000`,
  );
  await expectAccessible(page);

  await client.sandbox.deposit({ ...USDT, address, amount: '20' });
  await shows('30.25 USDT is left to pay.');
  expect(await scanLive(browser, checkout_url)).toMatch(/&uint256=30250000$/);
  await client.sandbox.deposit({ ...USDT, address, amount: '30.25', confirmed: false });
  await shows('1 of 3 confirmations');
  await shared.probe.operator.sandbox.mine({ network: 'ETH', count: 2 });
  await page.waitForURL(redirect_url);
  expect(requests.filter((url) => !url.startsWith(shared.url))).toEqual([]);
  expect(complaints.filter((text) => !text.includes('404'))).toEqual([]);
});

browserTest("on a phone, the merchant's text stays text, and the keyboard alone copies and pays", async (browser) => {
  const text = `"><img src=x onerror=alert(1)></title></script>&amp;${'w'.repeat(40)}`;
  const { id, client } = await shared.probe.merchant();
  await shared.sql('UPDATE merchants SET name = $2 WHERE id = $1', [id, text]);
  const terms = { currency: 'ETH', network: 'BASE', amount: '0.123456789012345678', description: text, order_id: text };
  const invoice = await client.invoices.create(terms);
  const { page, complaints, shows } = await open(browser, invoice.checkout_url, { viewport: PHONE });
  expect(await page.locator('.summary').getByText(text, { exact: true }).count()).toBe(3);
  expect([await page.title(), await page.locator('img').count()]).toEqual([`Pay ${terms.amount} ETH · ${text}`, 0]);

  for (const copied of [invoice.amount, invoice.deposit_address]) {
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText()), { timeout: 30_000 }).toBe(copied);
  }
  expect(await scanLive(browser, invoice.checkout_url)).toBe(
    `ethereum:${invoice.deposit_address}@8453?value=123456789012345678`,
  );
  await expectAccessible(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await shows('Payment complete');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Payment complete');
  await expectAccessible(page);
  expect([(await client.invoices.get(invoice.id)).status, complaints]).toEqual(['paid', []]);
});

browserTest(
  'the page warns of a wrong coin and a lost connection, and hides the address at expiry',
  async (browser) => {
    const { id, client } = await shared.probe.merchant();
    const { checkout_url, deposit_address: address } = await client.invoices.create({
      ...TRX,
      amount: '25',
      redirect_url: `${shared.url}/thanks`,
    });
    const { page, shows } = await open(browser, checkout_url);
    expect(await scanLive(browser, checkout_url)).toBe(address);
    await client.sandbox.deposit({ ...TRX, currency: 'USDT', address, amount: '25' });
    await shows('25 USDT on TRON arrived, which does not pay this invoice.');

    await page.context().setOffline(true);
    await page.getByRole('alert').getByText('The connection is lost').waitFor();
    await shared.probe.operator.operator.merchants.update(id, { status: 'banned' });
    expect((await (await fetch(`${checkout_url}/status`)).json()).data.is_payable).toBe(false);
    expect(await (await fetch(checkout_url)).text()).not.toContain(address);
    await shared.probe.operator.sandbox.advanceClock({ advance_seconds: 3600 });
    await page.context().setOffline(false);
    await shows('This invoice has expired');
    expect(await page.content()).not.toContain(address);
    expect(await page.content()).not.toContain('/thanks');
    await page.getByRole('alert').waitFor({ state: 'hidden' });
  },
);
