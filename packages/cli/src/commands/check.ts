import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { createClient, type ErrorProfile } from '@tillgate/client';
import { profiles } from '@tillgate/contract/generated/errors';
import { type Command, Option } from 'commander';
import { countOf, junitReport } from '../check/junit.ts';
import { printSummary } from '../check/report.ts';
import { type OperatorFlags, operatorCommand, operatorToken, wholeNumber } from '../options.ts';
import { FAILED, printJson, UsageError } from '../output.ts';

interface CheckFlags extends OperatorFlags {
  profile: ErrorProfile;
  only?: string;
  junit?: string;
  fuzzRuns: number;
  seed: number;
  remote?: boolean;
}

/** Asked with no credentials, so that a live gateway is sent nothing else. */
async function refuseLive(url: string): Promise<void> {
  const client = createClient({ baseUrl: url, maxRetries: 1 });
  const { mode } = await client.system.health().catch((error: unknown) => {
    if (!client.isError(error) || error.status !== 404) throw error;
    throw new UsageError(`There is no gateway's /healthz under ${url}. Give --url with no /v1 or page at its end.`);
  });
  if (mode !== 'sandbox')
    throw new Error(
      `${url} is in ${mode} mode. The check moves money and the clock, so it runs only against a sandbox.`,
    );
}

function writeReport(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new UsageError(`Cannot write the JUnit report: ${(error as Error).message}`);
  }
}

async function run(flags: CheckFlags): Promise<void> {
  // Emptied first: a path that cannot be written is found now, and an old report is never taken for this run's.
  if (flags.junit) writeReport(flags.junit, '');
  await refuseLive(flags.url);
  const { runCheck } = await import('../check/run.ts');
  const { results, coverage, isWhole } = await runCheck({ ...flags, operatorToken: operatorToken(flags) });
  if (flags.junit) writeReport(flags.junit, junitReport(results, flags.profile));
  if (flags.json) printJson({ results, coverage: coverage.rows() });
  else printSummary(results, isWhole ? coverage : undefined);
  if (countOf(results, 'failed') > 0) process.exitCode = FAILED;
}

export function check(program: Command): void {
  operatorCommand(program, 'check', 'Run the conformance suite against a sandbox; exits 1 on a failure')
    .addOption(
      new Option('--profile <name>', 'the error profile to check').choices(Object.keys(profiles)).default('standard'),
    )
    .option('--only <text>', 'run the scenarios that have this in their name')
    .option('--remote', 'the sandbox cannot reach this machine on 127.0.0.1; assumed unless --url is loopback')
    .option('--junit <file>', 'write a JUnit XML report')
    .option('--fuzz-runs <number>', 'generated requests for each operation; 0 for none', wholeNumber(10_000), 20)
    .option('--seed <number>', 'the same seed generates the same requests', wholeNumber(2 ** 31), 1)
    .addHelpText(
      'after',
      '\nThe check adds merchants to the sandbox, moves its clock ahead for good, and turns its switches on and off.',
    )
    .action(run);
}
