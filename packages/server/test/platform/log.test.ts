import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { until } from '@tillgate/conformance';
import { expect, onTestFinished, test } from 'vitest';

/** Logs more than can wait in memory, says so, and exits when its input ends. */
const PROGRAM = `
  import { standardError } from '${new URL('../../src/platform/runtime/standard-error.ts', import.meta.url)}';
  for (let line = 0; line < 2000; line++) standardError().write(JSON.stringify('x'.repeat(10_000)) + '\\n');
  setTimeout(() => console.log('alive'), 150);
  process.stdin.resume().on('end', () => process.exit(0));`;

function start(stderr) {
  const args = ['--import', 'tsx', '--input-type=module', '-e', PROGRAM];
  const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', stderr] });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

async function expectToFinish(child) {
  child.stdin.end();
  const [[code]] = await Promise.all([once(child, 'exit'), text(child.stdout)]);
  expect(code).toBe(0);
}

test.skipIf(!existsSync('/dev/full'))('a full disk does not hold the process', async () => {
  const full = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(full));
  await expectToFinish(start(full));
});

test('a pipe that is closed, or never read, does not hold the process', async () => {
  const [closed, unread] = [start('pipe'), start('pipe')];
  closed.stderr.destroy();
  // Node drains the pipe of a child only once that has exited.
  await Promise.all([closed, unread].map(expectToFinish));
});

test('a reader that comes back gets whole lines, and the number that were dropped', async () => {
  const child = start('pipe');
  await once(child.stdout, 'data');
  const chunks = [];
  child.stderr.on('data', (chunk) => chunks.push(chunk));
  await until(() => chunks.at(-1)?.includes('dropped'), 'the count');
  const log = chunks.join('');
  const lines = log
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.length - 1 + lines.at(-1).dropped).toBe(2000);
});
