import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse, stringify } from 'yaml';
import type { Document } from '../document.ts';

export const workspace = fileURLToPath(new URL('../../../../', import.meta.url));
const executable = join(dirname(createRequire(import.meta.url).resolve('@redocly/cli/package.json')), 'bin/cli.js');

/** Runs Redocly with our plugin and rules, and returns what it printed. Throws that if it fails. */
export function redocly(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [executable, ...args], {
    cwd: workspace,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true', NO_COLOR: '1' },
  });
  if (status !== 0) throw new Error(`${stdout}${stderr}`.replace(/^\s*[╔║╚].*\n/gm, '').trim());
  return stdout;
}

export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'tillgate-codegen-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function writeConfig(folder: string, change: (config: { rules: object }) => object): string {
  const config = parse(readFileSync(join(workspace, 'redocly.yaml'), 'utf8'));
  const file = join(folder, 'redocly.yaml');
  writeFileSync(file, stringify({ ...config, plugins: [join(workspace, config.plugins[0])], ...change(config) }));
  return file;
}

/** Holds the hand-kept files to our conventions. */
export function lintSource(contractFolder: string): void {
  redocly(
    'lint',
    join(contractFolder, 'openapi.yaml'),
    '--config',
    join(workspace, 'redocly.yaml'),
    '--format',
    'stylish',
  );
}

/** Holds bundles to the OpenAPI standard, and each of their examples to its schema. */
export function lintBundles(files: string[]): void {
  inScratchFolder((folder) => {
    const config = writeConfig(folder, ({ rules }) => ({
      apis: {},
      rules: {
        ...Object.fromEntries(Object.entries(rules).filter(([name]) => !name.startsWith('tillgate/'))),
        'path-parameters-defined': 'error',
        'spec-strict-refs': 'error',
      },
    }));
    redocly('lint', ...files, '--config', config, '--format', 'stylish');
  });
}

/** One bundle for each profile, from one run of Redocly. */
export function bundle(contractFolder: string, profiles: string[]): Record<string, Document> {
  return inScratchFolder((folder) => {
    const output = (profile: string): string => join(folder, `${profile}.json`);
    const root = join(contractFolder, 'openapi.yaml');
    const apis = profiles.map((profile) => [
      profile,
      { root, output: output(profile), decorators: { 'tillgate/expand': { profile } } },
    ]);
    const config = writeConfig(folder, () => ({ apis: Object.fromEntries(apis) }));
    redocly('bundle', '--config', config, '--component-renaming-conflicts-severity', 'error');
    return Object.fromEntries(profiles.map((profile) => [profile, JSON.parse(readFileSync(output(profile), 'utf8'))]));
  });
}
