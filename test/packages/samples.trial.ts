// Every sample of the reference is run against a listener that only records, and must send what the contract describes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { loadContract } from '@tillgate/conformance';
import { expect, test } from 'vitest';
import { samplesFor } from '../../packages/codegen/src/site/samples.ts';
import { execute, scratchFolder } from '../support/process.ts';
import { startProxy } from '../support/proxy.ts';

const contract = loadContract('standard');
const SECRETS = { merchant: 'Bearer key', operator: 'Bearer operator', public: undefined };
const UPLOAD = 'the bytes of a file\r\n';

const samplesIn = (label) =>
  contract.endpoints.map(
    ({ method, path, operation }) =>
      samplesFor(contract.document, { method: method.toLowerCase(), path, operation }).find(
        (each) => each.label === label,
      ).source,
  );

async function expectEveryOperationFrom(program, args) {
  const seen = [];
  const url = await startProxy(undefined, ({ request: { method, url, headers }, body }) => {
    const { pathname, searchParams } = new URL(url, 'http://listener');
    const { id, operation } = contract.find(method, pathname);
    const required = operation.parameters.map(contract.resolve).filter((each) => each.in === 'query' && each.required);
    seen.push({
      id,
      secret: headers.authorization,
      body: headers['content-type'] === 'application/json' ? JSON.parse(body) : String(body) || undefined,
      lacks: required.filter(({ name }) => !searchParams.has(name)),
      hasKey: 'idempotency-key' in headers || !operation['x-idempotent'],
    });
    return { status: 200, body: '{"success":true,"data":[],"has_more":false}' };
  });
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'upload.txt'), UPLOAD);
  const env = {
    TILLGATE_URL: url,
    TILLGATE_API_KEY: 'key',
    TILLGATE_OPERATOR_TOKEN: 'operator',
    ID: 'an_id',
    TOKEN: 'a_token',
    FOLDER: 'guides',
    FILE: 'index.html',
  };
  expect(await execute(program, args, { cwd, env })).toMatchObject({ code: 0 });

  expect(seen).toEqual(
    contract.endpoints.map(({ id, audience, operation }) => {
      const [media] = Object.values(operation.requestBody?.content ?? {});
      return {
        id,
        secret: SECRETS[audience],
        body: media?.example ?? (media?.['x-raw-max-bytes'] && UPLOAD),
        lacks: [],
        hasKey: true,
      };
    }),
  );
}

test('each curl sample sends its operation, with its example', () =>
  expectEveryOperationFrom('bash', ['-euc', samplesIn('curl').join('\n')]));

test('each TypeScript sample compiles, and sends its operation, with its example', async () => {
  // Inside the checkout, where the client resolves.
  const folder = resolve('node_modules/.cache/samples');
  mkdirSync(folder, { recursive: true });
  const sources = samplesIn('TypeScript');
  const imports = new Set(sources.flatMap((source) => source.match(/^import .*/gm)));
  const blocks = sources.map((source) => `{${source.replace(/^import .*/gm, '')}\n}`);
  writeFileSync(join(folder, 'all.mts'), [...imports, ...blocks].join('\n'));
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: resolve('tsconfig.base.json'), files: ['all.mts'] }),
  );
  expect(await execute('node_modules/.bin/tsc', ['-p', folder])).toMatchObject({ code: 0, stdout: '' });
  await expectEveryOperationFrom(resolve('node_modules/.bin/tsx'), [join(folder, 'all.mts')]);
});
