// The released commit, taken from git's history.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute } from '../support/process.ts';

export const RELEASED = readFileSync('.ci/released-commit', 'utf8').trim();

/** Runs a program that must succeed, and gives its output. */
export async function outputOf(program, args, options = {}) {
  const { code, stdout, stderr } = await execute(program, args, options);
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

const isInHistory = async () => (await execute('git', ['cat-file', '-e', `${RELEASED}^{commit}`])).code === 0;

/** A shallow clone fetches the commit. An export has nowhere to fetch it from. */
export async function findRelease() {
  if (await isInHistory()) return true;
  await execute('git', ['fetch', '--no-tags', 'origin', RELEASED], {
    env: { GIT_TERMINAL_PROMPT: '0' },
    timeout: 120_000,
  });
  return isInHistory();
}

/** Builds the commit with its own lockfile and scripts, and gives the path of its `tillgate` command. */
export async function buildRelease(folder) {
  const archive = join(folder, 'release.tar');
  await outputOf('git', ['archive', '--output', archive, RELEASED]);
  await outputOf('tar', ['-xf', archive], { cwd: folder });
  await outputOf(process.execPath, ['scripts/build.mjs'], { cwd: folder });
  return join(folder, 'packages/cli/build/lib/esm/main.js');
}
