// Runs every sh, python and ts block of the README and the guides, in order, against a sandbox with a funded merchant.
// A `console` block is a command that starts or builds something, which has a test of its own.
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { TRX } from '@tillgate/conformance';
import { expect, onTestFinished, test } from 'vitest';
import { cliEntry } from '../scripts/setup.mjs';
import { SECRETS, testGateway } from './support/gateway.ts';
import { execute, scratchFolder } from './support/process.ts';

// A reader types a page's blocks into one terminal, so each block gets the variables and functions of those before it.
const SAME_TERMINAL = `[ ! -f .shell ] || . ./.shell
set -a
trap '{ export -p; declare -f; } > .shell; jobs -rp >> .jobs' EXIT
`;

const RUNNERS = {
  sh: (code) => ['bash', ['-euo', 'pipefail', '-c', SAME_TERMINAL + code]],
  python: (code) => ['python3', ['-c', code]],
  ts(code, name) {
    // Inside the checkout, where the client resolves.
    const file = resolve(`node_modules/.cache/examples/${name.replace(/\W/g, '-')}.mts`);
    mkdirSync(resolve(file, '..'), { recursive: true });
    writeFileSync(file, code);
    return [resolve('node_modules/.bin/tsx'), [file]];
  },
};
const NEEDS = { sh: ['curl', 'openssl'], python: ['python3'], ts: [] };

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
// A `text` block straight after an example is what it prints.
const examplesOf = (page) => [
  ...readFileSync(page, 'utf8').matchAll(/^```(sh|python|ts)\n([\s\S]*?)^```\n(?:\n```text\n([\s\S]*?)^```)?/gm),
];

test.for(pages.filter((page) => examplesOf(page).length > 0))(
  'the examples in %s run',
  async (page, { skip, signal }) => {
    for (const tool of new Set(examplesOf(page).flatMap(([, language]) => NEEDS[language]))) {
      skip(
        process.env.CI !== 'true' && (await execute('sh', ['-c', `command -v ${tool}`])).code !== 0,
        `${tool} is not installed`,
      );
    }
    const gateway = await testGateway();
    onTestFinished(gateway.stop);
    const { key, client } = await gateway.probe.merchant({ funds: '10000' });
    await client.sandbox.deposit({ ...TRX, amount: '10000' });
    const cwd = scratchFolder();
    // A page that fails midway never reaches the block that stops what it started in the background.
    let hasEnded = false;
    onTestFinished(async () => {
      if (!hasEnded) await execute('sh', ['-c', 'kill $(cat .jobs)'], { cwd });
    });
    writeFileSync(join(cwd, 'tillgate'), `#!/bin/sh\nexec '${process.execPath}' '${cliEntry}' "$@"\n`);
    chmodSync(join(cwd, 'tillgate'), 0o755);
    const env = {
      ...SECRETS,
      TILLGATE_URL: gateway.url,
      TILLGATE_API_KEY: key.secret,
      PATH: cwd + delimiter + process.env.PATH,
    };

    for (const [, language, code, printed] of examplesOf(page)) {
      const { code: exitCode, stdout, stderr } = await execute(...RUNNERS[language](code, page), { cwd, env, signal });
      expect(exitCode, `${code}\n${stdout}${stderr}`).toBe(0);
      if (printed) expect(stdout.trim()).toBe(printed.trim());
    }
    hasEnded = true;
  },
);
