import { expect } from 'vitest';
import { browserTest } from '../../../../test/support/browser.ts';
import { useGateway } from '../../../../test/support/gateway.ts';
import { ORDER } from '../../../conformance/src/suites/payment-steps.ts';

const gateway = useGateway();

browserTest('a customer verifies, is declined, passes a challenge and pays, and text stays text', async (browser) => {
  const { id, client } = await gateway.probe.merchant();
  const description = '<img src=x onerror=alert(1)> "boots"';
  const payment = await client.payments.create({
    ...ORDER,
    description,
    order_id: 'order-7',
    redirect_url: `${gateway.url}/healthz?from=café`,
  });
  await gateway.probe.operator.operator.merchants.update(id, { name: '<b>Shop</b>', kyc_threshold: 100 });
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  const complaints = [];
  page.on('console', (message) => complaints.push(message.text()));
  const press = (name) => page.getByRole('button', { name }).click();

  await page.goto(payment.checkout_url);
  expect(await page.textContent('.description')).toBe(description);
  await page.goto(await page.getByRole('link', { name: 'Verify' }).getAttribute('href'));
  await press('Complete verification');
  await page.getByText('Go back to <b>Shop</b>').waitFor();

  await page.goto(payment.checkout_url);
  await press('Declined card');
  await page.getByText('The card was declined.').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect([await page.getByText('order-7').count(), await page.locator('#return').count()]).toEqual([1, 0]);
  await press('3-D Secure card');
  await press(/^Approve/);
  await page.getByText('Payment complete').waitFor();
  expect([(await client.payments.get(payment.id)).status, complaints]).toEqual(['succeeded', []]);
  await page.waitForURL(`${gateway.url}/healthz?from=caf%C3%A9`);
});
