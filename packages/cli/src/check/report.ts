import type { Coverage, ScenarioResult } from '@tillgate/conformance';
import { printable } from '../output.ts';
import { countOf, whySkipped } from './junit.ts';

const MARKS = { passed: 'ok  ', failed: 'FAIL', skipped: 'skip' };

export function printProgress({ name, status }: ScenarioResult, done: number, total: number): void {
  console.error(`[${String(done).padStart(String(total).length)}/${total}] ${MARKS[status]} ${name}`);
}

function printSection(title: string, lines: string[]): void {
  if (lines.length) console.log(`\n${title}\n${lines.map((line) => `  ${printable(line)}`).join('\n')}`);
}

/** `coverage` is left out when only some scenarios were run. */
export function printSummary(results: ScenarioResult[], coverage: Coverage | undefined): void {
  const named = (status: string): ScenarioResult[] => results.filter((result) => result.status === status);
  if (coverage) printSection('Coverage: the outcomes that the gateway produced', coverage.report().split('\n'));
  printSection(
    'Cannot be caused from outside:',
    named('skipped').map((result) => `${result.name} (${whySkipped(result)})`),
  );
  printSection('Never produced in this run:', coverage?.missing() ?? []);
  for (const { name, failure = '' } of named('failed')) {
    printSection(
      `FAILED: ${name}`,
      failure.split('\n').filter((line) => !/^\s+at /.test(line)),
    );
  }
  const [passed, failed, skipped] = (['passed', 'failed', 'skipped'] as const).map((status) =>
    countOf(results, status),
  );
  console.log(`\n${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
}
