import { readFileSync } from 'node:fs';
import { ALICE, TRX, USDT, until } from '@tillgate/conformance';
import { expect } from 'vitest';
import { browserTest } from '../../../test/support/browser.ts';
import { useGateway } from '../../../test/support/gateway.ts';
import { startProxy } from '../../../test/support/proxy.ts';
import { openDashboard } from './driver.ts';

const gateway = useGateway();
const MARKUP = '<img src=x onerror=alert(1)>';

browserTest('a merchant signs in with nothing secret kept, and reads and exports the statement', async (browser) => {
  const { key, client } = await gateway.probe.merchant({ key: { require_signature: true } });
  const { page, signIn, see, press, go, expectSound } = await openDashboard(browser, `${gateway.url}/dashboard`);
  await signIn(`${key.secret}x`);
  await see(/^req_/);
  await expectSound();
  await signIn(` ${key.secret} `);
  await see('No money yet');
  expect(
    await page.evaluate('JSON.stringify([localStorage, sessionStorage, document.cookie, location])'),
  ).not.toContain(key.secret.slice(-20));

  await Promise.all(Array.from({ length: 26 }, () => client.sandbox.deposit({ ...TRX, amount: '1' })));
  await client.sandbox.deposit({ ...USDT, amount: '1234.000001' });
  await client.withdrawals.create({ ...USDT, to_address: ALICE, amount: '10' });
  await page.reload();
  await page.getByRole('img', { name: /USDT on ETH went from 1,234.000001 .* to 1,223.500001/ }).waitFor();
  await expectSound();

  await gateway.probe.operator.operator.switches.update({ maintenance: true });
  await go('Transactions');
  await see(/^req_/);
  await gateway.probe.operator.operator.switches.update({ maintenance: false });
  await press('Refresh');
  await press('Show older');
  await until(async () => (await page.locator('tbody tr').count()) === 28, 'the second page');
  await page.getByLabel('Currency').selectOption('USDT');
  await until(async () => (await page.locator('tbody tr').count()) === 2, 'the filter');
  const [download] = await Promise.all([page.waitForEvent('download'), press('Export CSV')]);
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\r\n');
  expect(lines.map((line) => line.split(',')[6])).toEqual(['"amount"', '1234.000001', '-10.5']);

  await press('Sign out');
  await see('never stored');
  expect(await page.evaluate('sessionStorage.length')).toBe(0);
});

browserTest('on a phone, a refund whose reply is lost is made once, and a webhook is sent again', async (browser) => {
  const { key, client } = await gateway.probe.merchant({ funds: '100' });
  const received = [];
  const receiver = await startProxy(undefined, ({ body }) => received.push(JSON.parse(body).type) && { status: 200 });
  let refunds = 0;
  const url = await startProxy(gateway.url, async ({ request, pass }) => {
    const reply = await pass();
    return request.method === 'POST' && request.url.endsWith('/refunds') && ++refunds === 1 ? { status: 504 } : reply;
  });
  const phone = { viewport: { width: 375, height: 740 }, colorScheme: 'dark' };
  const { page, signIn, see, press, fill, go, close, savedSecret, expectSound } = await openDashboard(
    browser,
    `${url}/dashboard#/invoices`,
    phone,
  );
  await signIn(key.secret);
  await press('New invoice');
  await fill('Amount', '1,5');
  await press('Create invoice');
  await see(/^req_/);
  await fill('Amount', '50');
  await page.getByLabel('Asset').selectOption('USDT on ETH');
  await fill('Description', MARKUP);
  await press('Create invoice');
  await press('Simulate payment');
  await press('Pay');
  await press('Refund');
  await fill('Amount in USDT', '20');
  await fill("Customer's address", ALICE);
  await press('Send refund');
  await see('It may have gone through');
  await expectSound();
  await page.reload();
  await press(MARKUP);
  await press('Refund');
  await see('It may have gone through');
  await fill("Customer's address", ALICE);
  await press('Send refund');
  await see('The earlier attempt did arrive');
  await fill('Amount in USDT', '20');
  await press('Send refund');
  await see('A refund of 20.00 USDT');
  expect((await client.refunds.list()).data.map(({ amount }) => amount)).toEqual(['20']);
  // Sign out lies under Close.
  await page.getByRole('button', { name: 'Close' }).dblclick({ delay: 50 });
  expect(await page.getByRole('button', { name: 'Sign out' }).count()).toBe(1);
  await see(MARKUP);

  await go('Sandbox');
  await press('Charge a card');
  await see('49.00 USD was made');
  // The second half of a double click, after the gateway has answered the first.
  await page.getByRole('button', { name: 'Charge a card' }).dispatchEvent('click', { detail: 2 });
  await go('Payments');
  await press('jane@example.com');
  await press('Refund');
  await fill('Amount in USD', '19.99');
  await press('Send refund');
  await see('The refund of 19.99 USD succeeded');
  expect((await client.payments.list()).data).toHaveLength(1);
  await close();
  await expectSound();

  await go('Webhooks');
  await press('Add endpoint');
  await fill('URL', receiver);
  await press('Save endpoint');
  const secret = await savedSecret();
  expect(secret).toMatch(/^whsec_/);
  await press('invoice.paid');
  await press('Redeliver');
  await see('HTTP 200');
  expect(received).toContain('invoice.paid');
  await close();
  await press(receiver);
  await press('Rotate');
  await press('Rotate secret');
  expect(await savedSecret()).not.toBe(secret);
  await press('Delete');
  await press('Delete endpoint');
  await see('No endpoints yet');
});

browserTest(
  "the sandbox's buttons play the customer and the bank, and what is unpaid is cancelled",
  async (browser) => {
    const { key, client } = await gateway.probe.merchant();
    const { page, signIn, see, press, go, close } = await openDashboard(browser, `${gateway.url}/dashboard#/sandbox`);
    await signIn(key.secret);
    await press('Send a deposit');
    await page.getByLabel('Asset').selectOption('USDT on ETH');
    await press('Deposit');
    await see('Deposited 250.00 USDT');
    for (const [button, outcome] of [
      ['Pay an invoice', 'was paid'],
      ['Dispute a charge', ': succeeded'],
      ['Decline a card', 'CARD_DECLINED'],
      ['Debit an account', ': processing'],
    ]) {
      await press(button);
      await see(outcome);
    }
    await client.payments.create({ amount: 100, currency: 'USD', customer_email: 'unpaid@example.com' });
    await client.invoices.create({ ...USDT, amount: '50', description: 'Unpaid' });

    await go('Payments');
    await page.getByRole('row', { name: /ACH/ }).getByRole('button').click();
    await press('Simulate return');
    await press('Return debit');
    await see('R01: ACH insufficient funds');
    await close();
    await press('unpaid@example.com');
    await press('Cancel');
    await press('Cancel payment');
    await see('The payment is cancelled');
    await close();
    await go('Invoices');
    await press('Unpaid');
    await press('Cancel');
    await press('Cancel invoice');
    await see('The invoice is cancelled');

    const statuses = async (list) => (await list).data.map(({ status }) => status);
    expect(await statuses(client.invoices.list())).toEqual(['cancelled', 'paid']);
    await gateway.probe.operator.sandbox.advanceClock({ advance_seconds: 6 });
    await expect
      .poll(() => statuses(client.payments.list()), { timeout: 30_000 })
      .toEqual(['cancelled', 'returned', 'failed', 'charged_back']);
  },
);

browserTest(
  'keys are made, rotated and revoked, and after five minutes the key is asked for again',
  async (browser) => {
    const { key } = await gateway.probe.merchant({ key: { name: 'Mine' } });
    const { page, signIn, see, press, fill, savedSecret, expectSound } = await openDashboard(
      browser,
      `${gateway.url}/dashboard#/keys`,
    );
    const ping = (secret) => gateway.probe.clientFor(secret).ping();
    await signIn(key.secret);
    await press('Create key');
    await fill('Name', 'Reports');
    await expectSound();
    await press('Create key');
    const made = await savedSecret();
    expect((await ping(made)).scopes).not.toContain('withdrawals:write');

    await page.evaluate(() => {
      const session = JSON.parse(sessionStorage['tillgate.session']);
      sessionStorage['tillgate.session'] = JSON.stringify({ ...session, startedAtMs: Date.now() - 300_000 });
    });
    await page.reload();
    await press('Reports');
    await press('Revoke');
    await fill('Confirm with your API key', made);
    await press('Revoke key');
    await see('That is another key');
    await fill('Confirm with your API key', key.secret);
    await press('Revoke key');
    await see('The key is revoked');
    await gateway.probe.refused('API_KEY_REVOKED', ping(made));

    await press('Mine Signed in');
    await press('Rotate');
    await page.getByLabel('The old secret').selectOption('At once');
    await press('Rotate key');
    const rotated = await savedSecret();
    await gateway.probe.refused('API_KEY_EXPIRED', ping(key.secret));
    await press('Mine Signed in');
    await press('Revoke');
    await press('Revoke key');
    await see('The key that you signed in with is revoked');
    await gateway.probe.refused('API_KEY_REVOKED', ping(rotated));
  },
);
