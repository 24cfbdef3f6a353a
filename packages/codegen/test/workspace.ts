import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { scratchFolder } from '../../../test/support/process.ts';
import { generate } from '../src/generate.ts';

const FEATURES = ['common', 'access', 'system', 'wallet', 'deposits', 'withdrawals', 'webhooks'];
const ERRORS = ['catalogue.yaml', 'locales', 'profiles/standard.yaml', 'profiles/traced.yaml'];

// Part of the contract is enough to test the generator, and keeps these tests quick however the contract grows.
let original;

export function useContract() {
  const folder = scratchFolder(afterAll);
  beforeAll(async () => {
    original = folder;
    for (const path of ['openapi.yaml', ...FEATURES, ...ERRORS.map((name) => `errors/${name}`)])
      cpSync(join('openapi', path), join(original, 'openapi', path), { recursive: true });
    await generate(original, { check: false });
  });
}

/** A copy of a contract and what is generated from it, to be changed. */
export function contractCopy() {
  const root = scratchFolder();
  cpSync(original, root, { recursive: true });
  return {
    root,
    edit(path, from, to) {
      const file = join(root, 'openapi', path);
      const text = readFileSync(file, 'utf8');
      expect(text).toContain(from);
      writeFileSync(file, text.replace(from, to));
    },
  };
}
