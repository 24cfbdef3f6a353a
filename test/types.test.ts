import { expect, test } from 'vitest';
import { execute } from './support/process.ts';

test('a missing handler, a wrong reply and an undeclared error do not compile, and the client narrows by code', async () => {
  expect(await execute('node_modules/.bin/tsc', ['-p', 'test/types'])).toMatchObject({ code: 0, stdout: '' });
});
