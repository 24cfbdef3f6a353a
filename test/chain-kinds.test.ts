// A kind of chain is one folder in rails. Code outside rails asks the rail, and never tests which kind it is.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addressSchemes } from '../packages/rails/src/chain/index.ts';

/** Energy exists only on TRON. */
const EXEMPT = 'packages/server/src/features/energy/';

const kind = addressSchemes.map(({ family }) => family).join('|');
/** A string that is a kind's name, a lookup by that name, an import of its folder, or a test of an address's prefix. */
const NAMES_A_KIND = new RegExp(
  `['"\`/.](${kind})(['"\`/]|_address_index)|\\.(${kind})\\b|startsWith\\(['"]0x|\\^0x`,
  'i',
);

const files = ['server/src', 'server/browser', 'cli/src', 'dashboard/src']
  .map((folder) => join('packages', folder))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => /\.(tsx?|sql)$/.test(file));

const mentionsIn = (file) =>
  readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line, index) => (NAMES_A_KIND.test(line) ? [`${file}:${index + 1}: ${line.trim()}`] : []));

test('outside rails, only the energy feature names a kind of chain', () => {
  const mentions = files.flatMap(mentionsIn);
  expect(mentions.filter((mention) => !mention.startsWith(EXEMPT))).toEqual([]);
  // The energy feature's own mentions show that the search finds them.
  expect(mentions).not.toEqual([]);
});
