// The built `tillgate` command, in processes of its own.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '@tillgate/conformance';
import { onTestFinished } from 'vitest';
import { cliEntry } from '../../scripts/setup.mjs';

const withoutOurs = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('TILLGATE_')));

/** A folder that is removed when the test ends. */
export function scratchFolder(whenDone = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), 'tillgate-test-'));
  whenDone(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs any program to its end. */
export function execute(program, args, { env = {}, ...options } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      program,
      args,
      { env: { ...withoutOurs, ...env }, maxBuffer: 2 ** 26, ...options },
      (error, stdout, stderr) => resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
    child.stdin.end();
  });
}

export const tillgate = (args, env = {}) => execute(process.execPath, [cliEntry, ...args], { env });

/** Starts `tillgate serve` on a free port, waits until it is ready, and stops it when the test ends. */
export async function serve(args, env = {}, whenDone = onTestFinished, entry = cliEntry) {
  const child = spawn(process.execPath, [entry, 'serve', '--port', '0', ...args], {
    env: { ...withoutOurs, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  const closed = once(child, 'close');
  const stop = async (signal = 'SIGTERM') => child.kill(signal) && (await closed)[0];
  whenDone(() => stop().then(() => undefined));
  const [, url] = await until(
    () => {
      if (child.exitCode !== null) throw new Error(`tillgate serve ended: ${output.stderr}`);
      return /ready \(\w+\): (\S+)/.exec(output.stdout);
    },
    'the gateway to start',
    90_000,
  );
  return { url, output, stop, pid: child.pid };
}
