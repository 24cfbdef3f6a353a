import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { scratchFolder } from '../../../test/support/process.ts';

/** A copy of the contract and what is generated from it, to be changed. */
export function contractCopy() {
  const root = scratchFolder();
  for (const path of ['openapi', 'packages/contract/generated', 'docs/error-profiles.md'])
    cpSync(path, join(root, path), { recursive: true });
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
