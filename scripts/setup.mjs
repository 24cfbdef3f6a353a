// What every script needs first. It uses nothing but Node, because nothing else may be installed yet.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const cliEntry = join(root, 'packages/cli/build/lib/esm/main.js');

const PNPM = 'pnpm@10.34.10';
const NOT_SOURCE = /^(node_modules|test|public|dist|build.*)$/;

/** Runs a program to its end, and ends this one if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Does `work` unless `stampFile` says that it was done for this `state`. */
export function unlessDone(stampFile, state, work) {
  const stamp = createHash('sha256').update(state).digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  work();
  writeFileSync(stampFile, stamp);
}

export function describeFiles(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? describeFiles(path) : `${path} ${statSync(path).mtimeMs}`;
    });
}

/** The gateway serves the guides, so a change to one needs a build. */
export const describeGuides = () => [
  readFileSync(join(root, 'README.md'), 'utf8'),
  ...describeFiles(join(root, 'docs')),
];

// Progress goes to standard error, so that a command's own output can be piped.
const quietly = { stdio: ['ignore', 2, 2] };
export const lockfile = () => readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8');

export function ensureInstalled() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Tillgate needs Node 20.19 or later, and this is ${process.version}.`);
    process.exit(1);
  }
  unlessDone(join(root, 'node_modules/.installed'), lockfile(), () => {
    console.error('Installing dependencies…');
    const flags = ['--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false', '--loglevel=warn'];
    run('npx', ['--yes', PNPM, 'install', ...flags], quietly);
  });
}

export function ensureBuilt() {
  ensureInstalled();
  const state = [
    lockfile(),
    ...describeGuides(),
    ...describeFiles(join(root, 'packages')),
    ...describeFiles(join(root, 'scripts')),
  ].join('\n');
  unlessDone(join(root, 'packages/cli/build/.built'), state, () => {
    console.error('Building…');
    run(process.execPath, ['scripts/build.mjs'], quietly);
  });
}
