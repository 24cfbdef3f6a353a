import { expect, test } from 'vitest';
import { execute } from './support/process.ts';

test('a missing handler, a wrong reply and an undeclared error do not compile, and the client narrows by code', async () => {
  expect(await execute(process.execPath, ['test/types/check.mjs'])).toMatchObject({ code: 0, stdout: '' });
});
