import { guardScenarios } from './guards.ts';
import type { Probe } from './probe.ts';
import { releaseSpare } from './receiver.ts';
import type { Scenario } from './suite.ts';
import { suites } from './suites/index.ts';

export interface ScenarioResult {
  name: string;
  status: 'passed' | 'failed' | 'skipped';
  durationMs: number;
  failure?: string;
}

/** The hand-written scenarios, those that the contract implies for each operation, and last the audit. */
export function scenariosFor(probe: Pick<Probe, 'contract'>): Scenario[] {
  return [
    ...suites.flatMap(({ scenarios }) => scenarios),
    ...guardScenarios(probe.contract, suites),
    { name: 'after all that, the audit balances', run: (each) => each.balanced() },
  ];
}

/** A scenario fails if it throws, or if any reply during it broke the contract. */
export async function* runScenarios(probe: Probe, scenarios: Scenario[]): AsyncGenerator<ScenarioResult> {
  for (const { name, needsControls, run } of scenarios) {
    if (needsControls && !probe.controls) {
      yield { name, status: 'skipped', durationMs: 0 };
      continue;
    }
    const started = performance.now();
    const thrown = await run(probe)
      .finally(() => releaseSpare(probe))
      .then(
        () => [],
        (error: Error) => [error.stack ?? String(error)],
      );
    const failure = [...new Set(probe.violations.splice(0)), ...thrown].join('\n');
    yield {
      name,
      status: failure ? 'failed' : 'passed',
      durationMs: performance.now() - started,
      failure: failure || undefined,
    };
  }
}
