import { inspect } from 'node:util';
import { loadContract } from '@tillgate/conformance';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('each operation that answers with the envelope has a method, except the aliases and the route for processors', () => {
  const without = loadContract('standard').endpoints.filter(
    ({ operation }) => operation['x-envelope'] && !operation['x-client'] && !operation['x-alias-of'],
  );
  expect(without.map(({ id }) => id)).toEqual(['receiveProcessorWebhook']);
});

test.for([false, true])('errors print under their own names when bundled, with minify %s', async (minify) => {
  const entryPoints = ['packages/client/src/index.ts'];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    format: 'iife',
    globalName: 'client',
    minify,
    write: false,
  });
  const { TillgateError, WebhookVerificationError } = new Function(`${outputFiles[0].text}; return client`)();
  const errors = {
    TillgateError: new TillgateError({ code: 'TIMEOUT', message: 'No.' }),
    WebhookVerificationError: new WebhookVerificationError('No.'),
  };
  for (const [name, error] of Object.entries(errors)) {
    expect(error.constructor.name).toBe(name);
    for (const text of [inspect(error), error.stack]) expect(text.split('\n')[0]).toBe(`${name}: No.`);
  }
});
