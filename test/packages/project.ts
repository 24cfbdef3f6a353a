// A new user's project: an empty folder outside the checkout, and plain npm.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { until } from '@tillgate/conformance';
import { expect, onTestFinished } from 'vitest';
import { execute, scratchFolder } from '../support/process.ts';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

export const tarball = (name) => resolve(`dist/${name}-${version}.tgz`);

/** `nodeFolder` holds the `node` and `npm` that the project uses. */
export function newProject(whenDone = onTestFinished, nodeFolder = dirname(process.execPath)) {
  const PATH = nodeFolder + delimiter + process.env.PATH;
  const folder = scratchFolder(whenDone);
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  write('package.json', '{ "name": "shop", "private": true }');

  async function run(program, ...args) {
    const { code, stdout, stderr } = await execute(program, args, {
      cwd: folder,
      env: { PATH, SCARF_ANALYTICS: 'false' },
    });
    expect(code, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
    return stdout.trim();
  }

  /** Starts an installed command, waits until it prints `ready`, and stops it when the test ends. */
  async function start(name, args, ready) {
    const { HOME } = process.env;
    const child = spawn(join(folder, 'node_modules/.bin', name), args, { cwd: folder, env: { PATH, HOME } });
    const closed = once(child, 'close');
    onTestFinished(async () => void (child.kill() && (await closed)));
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
      });
    }
    const readReady = () => {
      if (child.exitCode !== null) throw new Error(`${name} ended: ${output}`);
      return ready.exec(output);
    };
    return until(readReady, `${name} to start`, 90_000);
  }

  const install = (...specs) => run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
  return { folder, read, write, run, start, install };
}

/** The installed command serves the API on its own PostgreSQL, with its pages, and has its contract. */
export async function expectWorkingGateway({ start, run, folder }, ...more) {
  const flags = ['serve', '--port', '0', '--log-level', 'warn', ...more];
  const [, url, key] = await start('tillgate', flags, /ready \(sandbox\): (\S+)[\s\S]*TILLGATE_API_KEY=(\S+)\n/);
  const read = async (path) => (await fetch(url + path, { headers: { Authorization: `Bearer ${key}` } })).text();
  expect(JSON.parse(await read('/v1/balances')).data).toContainEqual(expect.objectContaining({ available: '10000' }));
  expect(await read('/docs/reference/withdrawals.html')).toContain('/v1/withdrawals');
  expect(await read('/dashboard')).toContain('Sign in');
  const command = join(folder, 'node_modules/.bin/tillgate');
  expect(await run(command, 'check', '--url', url, '--only', 'createWithdrawal')).toMatch(
    /^[1-9]\d* passed, 0 failed/m,
  );
}
