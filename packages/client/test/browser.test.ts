import { gzipSync } from 'node:zlib';
import { ALICE, USDT } from '@tillgate/conformance';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { browserTest } from '../../../test/support/browser.ts';
import { useGateway } from '../../../test/support/gateway.ts';
import { startProxy } from '../../../test/support/proxy.ts';

const gateway = useGateway();
const { outputFiles } = await build({
  entryPoints: ['packages/client/src/index.ts'],
  bundle: true,
  minify: true,
  globalName: 'Tillgate',
  write: false,
});
const script = outputFiles[0].text;

test('the client is under 15 KB minified and gzipped', () => {
  expect(gzipSync(script).length).toBeLessThan(15_000);
});

browserTest('from another origin, the client signs, uses a token, and reads errors', async (browser) => {
  const { key, client } = await gateway.probe.merchant({ funds: '100' });
  const { token } = await client.tokens.create({ scopes: ['wallet:read'] });
  const page = await browser.newPage();
  await page.goto(
    await startProxy(gateway.url, () => ({
      status: 200,
      headers: { 'Content-Type': 'text/html' },
      body: '<title>Shop</title>',
    })),
  );
  await page.addScriptTag({ content: script });
  const seen = await page.evaluate(
    async ({ baseUrl, secret, token, body }) => {
      const { amount } = await Tillgate.createClient({ baseUrl, apiKey: secret, sign: true }).withdrawals.create(body);
      const reader = Tillgate.createClient({ baseUrl, apiKey: token });
      const { code, requestId } = await reader.withdrawals.create(body).catch((error) => error);
      return [amount, (await reader.balances.list())[0].available, code, requestId.slice(0, 4)];
    },
    { baseUrl: gateway.url, secret: key.secret, token, body: { ...USDT, to_address: ALICE, amount: '10' } },
  );
  expect(seen).toEqual(['10', '89.5', 'MISSING_SCOPE', 'req_']);
});
