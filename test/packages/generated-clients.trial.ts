// Tools that are not ours read a running gateway's own documents, and what they make must work with no edits.
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useGateway } from '../support/gateway.ts';
import { execute } from '../support/process.ts';
import { startProxy } from '../support/proxy.ts';
import { newProject } from './project.ts';

const TOOLS = ['@hey-api/openapi-ts@0.99.0', 'orval@8.48.0', 'newman@6.2.2', 'typescript@5.9.3', 'zod@4.6.7'];
const PRINTED = ['created 1', 'created 2', 'created 3', 'page 3 2', 'page 1', 'error 404 INVOICE_NOT_FOUND'];

const gateway = useGateway();
const project = newProject(afterAll);
const installed = (name) => join(project.folder, 'node_modules/.bin', name);
const download = async (name) => project.write(name, await (await fetch(`${gateway.url}/${name}`)).text());

/** A Python that has httpx, from conda-forge if micromamba is here, and else from PyPI. */
async function installPython() {
  const prefix = join(project.folder, 'python');
  if ((await execute('micromamba', ['--version'])).code === 0) {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    await project.run('micromamba', 'create', '--yes', '--prefix', prefix, ...channel, 'python=3.13', 'httpx=0.28.1');
  } else {
    await project.run('python3', '-m', 'venv', prefix);
    await project.run(join(prefix, 'bin/pip'), 'install', 'httpx==0.28.1');
  }
}

beforeAll(async () => {
  project.write('package.json', '{ "private": true, "type": "module" }');
  cpSync('test/packages/generated-clients', project.folder, { recursive: true });
  await Promise.all([project.install(...TOOLS), installPython(), download('openapi.json')]);
});

/** The program is given only a key. It finds the gateway by the document's `servers`. */
async function expectShopToWork(program, ...args) {
  const { key } = await gateway.probe.merchant();
  const { stdout, stderr } = await execute(program, args, {
    cwd: project.folder,
    env: { TILLGATE_API_KEY: key.secret },
  });
  expect(stdout.trim().split('\n'), stderr).toEqual(PRINTED);
}

async function expectTypeScriptShopToWork(file) {
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--target', 'es2022', '--module', 'preserve'];
  await project.run(installed('tsc'), file, ...flags, '--typeRoots', resolve('node_modules/@types'), '--types', 'node');
  await expectShopToWork(resolve('node_modules/.bin/tsx'), file);
}

test('a TypeScript client from Hey API creates an invoice, pages a list and reads an error', async () => {
  const plugins = ['@hey-api/client-fetch', '@hey-api/sdk', 'zod'];
  await project.run(
    installed('openapi-ts'),
    '--input',
    './openapi.json',
    '--output',
    'hey-api',
    '--plugins',
    ...plugins,
  );
  await expectTypeScriptShopToWork('hey-api-shop.ts');
});

test('a TypeScript client from Orval creates an invoice, pages a list and reads an error', async () => {
  const output = { target: 'orval/api.ts', client: 'fetch', baseUrl: { getBaseUrlFromSpecification: true } };
  project.write('orval.config.mjs', `export default ${JSON.stringify({ shop: { input: './openapi.json', output } })}`);
  await project.run(installed('orval'));
  await expectTypeScriptShopToWork('orval-shop.ts');
});

test('a Python client from Redocly creates an invoice, pages a list and reads an error', async () => {
  const redocly = resolve('packages/codegen/node_modules/.bin/redocly');
  const quietly = ['REDOCLY_TELEMETRY=off', 'REDOCLY_SUPPRESS_UPDATE_NOTICE=true'];
  await project.run(
    'env',
    ...quietly,
    redocly,
    'generate-client',
    'openapi.json',
    '--generator',
    'python',
    '-o',
    'client.ts',
  );
  await expectShopToWork(join(project.folder, 'python/bin/python'), 'redocly_shop.py');
});

/** Runs the gateway's collection, and returns Newman's report. */
async function runCollection(variables, ...flags) {
  await download('postman.json');
  const values = Object.entries(variables).flatMap(([name, value]) => ['--env-var', `${name}=${value}`]);
  await project.run(
    installed('newman'),
    'run',
    'postman.json',
    ...values,
    ...flags,
    '--reporters',
    'cli,json',
    '--reporter-json-export',
    'report.json',
  );
  return JSON.parse(project.read('report.json')).run;
}

test('the Postman collection runs whole, and its first payment runs again', async () => {
  const { key } = await gateway.probe.merchant();
  const webhookUrl = await startProxy(undefined, () => ({ status: 204 }));
  const whole = await runCollection({ apiKey: key.secret, operatorToken: gateway.operatorToken, webhookUrl });
  expect(whole.stats.assertions.total).toBeGreaterThan(75);

  // With a constant idempotency key, the second pass would replay the first one's invoice.
  const { client, key: other } = await gateway.probe.merchant();
  await runCollection({ apiKey: other.secret }, '--folder', 'First payment', '--iteration-count', '2');
  const { data: invoices } = await client.invoices.list();
  expect(invoices.map(({ amount_due }) => amount_due)).toEqual(['0', '0']);
});

test('the Postman collection only reads from a gateway that is not a sandbox', async () => {
  const methods = new Set();
  const baseUrl = await startProxy(gateway.url, async ({ request, pass }) => {
    methods.add(request.method);
    const reply = await pass();
    return request.url === '/healthz' ? { ...reply, body: String(reply.body).replace('sandbox', 'live') } : reply;
  });
  const { key } = await gateway.probe.merchant();
  await runCollection({ apiKey: key.secret, baseUrl }, '--folder', 'First payment');
  expect([...methods]).toEqual(['GET']);
  await runCollection({ apiKey: key.secret, baseUrl, allowLiveWrites: true }, '--folder', 'First payment');
  expect([...methods]).toEqual(['GET', 'POST']);
});
