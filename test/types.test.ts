import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { execute } from './support/process.ts';

// Inside the checkout, where the client resolves.
const SAMPLES = 'node_modules/.cache/doc-samples';

/** Writes each TypeScript block of the README and the guides to a file that is named after its page. */
function writeSamples() {
  mkdirSync(SAMPLES, { recursive: true });
  const guides = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
  return ['README.md', ...guides.map((name) => `docs/${name}`)].flatMap((page) =>
    Array.from(
      readFileSync(page, 'utf8').matchAll(/^ *```(?:ts|typescript)\n([\s\S]*?)^ *```$/gm),
      ([, code], index) => {
        const file = resolve(SAMPLES, `${page.replace(/\W/g, '-')}-${index + 1}.mts`);
        writeFileSync(file, code);
        return file;
      },
    ),
  );
}

// One run of the compiler serves both tests.
let samples;
let faults;
beforeAll(async () => {
  samples = writeSamples();
  const { code, stdout, stderr } = await execute(process.execPath, ['test/types/check.mjs', ...samples]);
  faults = stdout.split(/\n(?=\S)/).filter(Boolean);
  expect({ code, stderr }).toEqual({ code: Number(faults.length > 0), stderr: '' });
});

test('a missing handler, a wrong reply and an undeclared error do not compile, and the client narrows by code', () => {
  expect(faults.filter((fault) => !fault.includes(SAMPLES))).toEqual([]);
});

test('each TypeScript sample in the docs compiles in strict mode', () => {
  expect(samples.length).toBeGreaterThan(5);
  expect(faults.filter((fault) => fault.includes(SAMPLES))).toEqual([]);
});
