// The client and the mock, as a frontend team has them: together, and with no gateway.
import { join, resolve } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { newProject, tarball } from './project.ts';

const project = newProject(afterAll);
beforeAll(() => project.install(tarball('tillgate-client'), tarball('tillgate-mock')).then(() => undefined));

const startMock = async (...flags) =>
  (await project.start('tillgate-mock', ['--port', '0', ...flags], /on (http\S+)\n/))[1];

const TYPED = `import { createClient, type CreateWithdrawalErrorCode, type Schemas, TillgateError } from '@tillgate/client';
export const code: CreateWithdrawalErrorCode<'traced'> = 'INVALID_INPUT';
export async function shortBy(): Promise<string | Schemas['Balance'][]> {
  const client = createClient({ baseUrl: '' });
  try {
    // @ts-expect-error an amount is a string
    await client.withdrawals.create({ currency: 'USDT', network: 'ETH', to_address: '', amount: 5 });
    // @ts-expect-error there is no such path
    await client.raw.GET('/v1/nothing');
  } catch (error) {
    if (error instanceof TillgateError && error.code === 'INSUFFICIENT_BALANCE') return error.details.requested;
  }
  return client.balances.list();
}`;

test.for([
  ['nodenext', 'nodenext', ['typed.mts', 'typed.cts']],
  ['bundler', 'esnext', ['typed.ts']],
])('the types stand alone under %s', async ([resolution, module, files]) => {
  for (const file of files) project.write(file, TYPED);
  const flags = ['--strict', '--noEmit', '--target', 'es2022', '--module', module, '--moduleResolution', resolution];
  project.write('tsconfig.json', JSON.stringify({ files, compilerOptions: { types: [] } }));
  expect(await project.run(resolve('node_modules/.bin/tsc'), '-p', '.', ...flags)).toBe('');
});

test('the client calls the mock by import and by require, and the mock refuses malformed JSON', async () => {
  const url = await startMock('--profile', 'traced');
  const call = `createClient({ baseUrl: '${url}', apiKey: 'any' }).balances.list().then((rows) => console.log(rows.some((row) => row.currency === 'USDT')));`;
  project.write('use.mjs', `import { createClient } from '@tillgate/client';\n${call}`);
  project.write('use.cjs', `const { createClient } = require('@tillgate/client');\n${call}`);
  for (const args of [['use.mjs'], ['use.cjs'], ['--no-experimental-require-module', 'use.cjs']])
    expect(await project.run(process.execPath, ...args)).toBe('true');

  const refused = await fetch(`${url}/v1/withdrawals`, {
    method: 'POST',
    headers: { Authorization: 'Bearer any', 'Content-Type': 'application/json' },
    body: '{"amount":',
    signal: AbortSignal.timeout(30_000),
  });
  expect([refused.status, (await refused.json()).error.code]).toEqual([400, 'INVALID_INPUT']);

  const headers = { Authorization: 'Bearer any', Prefer: 'dynamic=true' };
  const random = await (await fetch(`${url}/v1/ping`, { headers })).json();
  expect([random.success, typeof random.data.key_id]).toEqual([true, 'string']);
});

browserTest('a Vite page calls the mock through the client', async (browser) => {
  const script = `import { createClient } from '@tillgate/client';
createClient({ baseUrl: '${await startMock()}', apiKey: 'any' }).ping().then((me) => { document.body.textContent = me.merchant_name; });`;
  project.write('index.html', `<body><script type="module">${script}</script>`);
  const config = {
    root: project.folder,
    configFile: false,
    logLevel: 'error',
    build: { outDir: join(project.folder, 'site') },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByText('Blue Heron Coffee').waitFor();
});
