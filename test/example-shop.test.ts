import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { until } from '@tillgate/conformance';
import { expect, onTestFinished, test } from 'vitest';
import { useGateway } from './support/gateway.ts';

const SHOP = 'examples/shop.ts';
const shared = useGateway();

test('the guide shows the example shop as it is', () => {
  expect(readFileSync('docs/invoices.md', 'utf8')).toContain(readFileSync(SHOP, 'utf8'));
});

test('the example shop takes a payment, believes only signed webhooks, and notices a reversal', async () => {
  const { key, client } = await shared.probe.merchant();
  const env = { ...process.env, TILLGATE_URL: shared.url, TILLGATE_API_KEY: key.secret, PORT: '0' };
  const shop = spawn(process.execPath, ['--import', 'tsx', SHOP], { env, stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(shop, 'close');
  onTestFinished(() => void shop.kill('SIGKILL'));
  const [url] = /http\S+/.exec(String(await Promise.race([once(shop.stdout, 'data'), closed])));
  const read = async (address) => (await fetch(address)).text();
  expect(await read(url)).toContain('action="/buy"');

  const checkout = await fetch(`${url}/buy`, { method: 'POST' });
  const [invoice] = (await client.invoices.list()).data;
  expect([checkout.url, checkout.status]).toEqual([invoice.checkout_url, 200]);
  const unsigned = JSON.stringify({ type: 'invoice.paid', data: invoice });
  expect((await fetch(`${url}/webhook`, { method: 'POST', body: unsigned })).status).toBe(400);
  expect(await read(invoice.redirect_url)).toContain('Not paid yet');

  await shared.probe.send('POST', `/sandbox${new URL(checkout.url).pathname}/pay`);
  await until(async () => (await read(invoice.redirect_url)).startsWith('Paid'), 'the webhook');
  await shared.probe.operator.sandbox.mine({ network: 'TRON', count: 1, reorg_depth: 3 });
  await until(async () => (await read(invoice.redirect_url)).includes('Not paid yet'), 'the reversal');

  shop.kill();
  await closed;
  expect((await client.webhookEndpoints.list()).data).toEqual([]);
});
