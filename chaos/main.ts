// npm run chaos: starts what it needs on loopback, prints what happened and what is wrong, and stops by itself.
import { randomInt } from 'node:crypto';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { runCluster } from './cluster-run.ts';
import { runLive } from './live/run.ts';
import { runFaults } from './sandbox-run.ts';

const USAGE = `Usage: npm run chaos -- [live] [--seed N] [--kills N] [--postgres-bin FOLDER]
       npm run chaos -- cluster [--seed N] [--postgres-bin FOLDER] [--only 'part of a scenario name']`;
const RUNS = new Map(Object.entries({ '': runFaults, live: runLive, cluster: runCluster }));
const SHOWN_PROBLEMS = 40;

function wholeNumber(name: string, text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new Error(`--${name} should be a whole number, not "${text}".`);
  return Number(text);
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        seed: { type: 'string', default: String(randomInt(1e6)) },
        kills: { type: 'string', default: '50' },
        'postgres-bin': { type: 'string' },
        only: { type: 'string' },
        help: { type: 'boolean' },
      },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    const command = positionals.join(' ');
    const run = RUNS.get(command);
    if (!run) throw new Error(`There is no run named "${command}".`);
    if (process.platform !== 'linux') throw new Error('This runs on Linux only.');
    return {
      run,
      seed: wholeNumber('seed', values.seed),
      kills: wholeNumber('kills', values.kills),
      binFolder: values['postgres-bin'],
      only: values.only,
    };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    process.exit(2);
  }
}

const { run, ...options } = readArguments();
const folder = mkdtempSync(join(tmpdir(), 'tillgate-chaos-'));
// Under root, PostgreSQL runs as another account, which must reach its own folder in here.
chmodSync(folder, 0o711);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
console.log(`Seed ${options.seed}. The data and logs are in ${folder}, and stay there if the run fails.`);

const { tally, problems } = await run(folder, options).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
for (const name of [...tally.keys()].sort()) console.log(`${String(tally.get(name)).padStart(7)}  ${name}`);
for (const problem of problems.slice(0, SHOWN_PROBLEMS)) console.log(`PROBLEM  ${problem}`);
console.log(`${problems.length} problems in ${Math.round(process.uptime())} s`);
if (problems.length === 0) rmSync(folder, { recursive: true, maxRetries: 5 });
process.exit(problems.length > 0 ? 1 : 0);
