import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBuilt, root } from './setup.mjs';

ensureBuilt();
const results = join(root, `node_modules/.cache/tests-${process.pid}.json`);
const flags = ['--reporter=default', '--reporter=json', `--outputFile.json=${results}`];
const { status } = spawnSync('node_modules/.bin/vitest', ['run', ...flags, ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
});

const report = existsSync(results) ? JSON.parse(readFileSync(results, 'utf8')) : {};
rmSync(results, { force: true });
const { numPassedTests: passed = 0, numFailedTests = 0, numPendingTests: skipped = 0 } = report;
// A file that could not load, or an error outside any test, is a failure too.
const failed = status === 0 ? numFailedTests : Math.max(1, numFailedTests);
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
process.exitCode = status ?? 1;
