// Runs the conformance suite against a sandbox that is known only by its URL and its operator token.
import { type Client, createClient, type ErrorProfile, type Schemas } from '@tillgate/client';
import {
  type Coverage,
  createProbe,
  fuzzScenarios,
  type Probe,
  runScenarios,
  type Scenario,
  type ScenarioResult,
  scenariosFor,
} from '@tillgate/conformance';
import { printable, UsageError } from '../output.ts';
import { createPatience, type Patience } from './patience.ts';
import { createReach, isLoopback, NEEDS_RECEIVER, type Reach } from './reach.ts';
import { printProgress } from './report.ts';

export interface CheckOptions {
  url: string;
  operatorToken: string;
  profile: ErrorProfile;
  only?: string | undefined;
  fuzzRuns: number;
  seed: number;
  remote?: boolean;
}

type Step = { probe: Probe; scenario: Scenario };

const SWITCHES_OFF = { payouts_paused: false, refunds_paused: false, maintenance: false };

function stepsOf(probe: Probe, { only = '', fuzzRuns, seed }: CheckOptions): Step[] {
  // The fuzzer reads errors as the standard profile shows them.
  const { url, operatorToken, transport } = probe;
  const standard = probe.profile === 'standard' ? probe : createProbe({ url, operatorToken, transport });
  const fuzzing = fuzzRuns ? fuzzScenarios(standard.contract, { seed, numRuns: fuzzRuns }) : [];
  const steps = scenariosFor(probe).map((scenario) => ({ probe, scenario }));
  // The audit stays last.
  steps.splice(-1, 0, ...fuzzing.map((scenario) => ({ probe: standard, scenario })));
  const chosen = steps.filter(({ scenario }) => scenario.name.toLowerCase().includes(only.toLowerCase()));
  if (chosen.length === 0) throw new UsageError(`No scenario has "${only}" in its name.`);
  return chosen;
}

/** A scenario that fails or is cut short may leave a switch on or a fault armed, which would fail all that follow. */
async function reset(operator: Client, { contract }: Probe, switches = SWITCHES_OFF): Promise<void> {
  await operator.operator.switches.update(switches);
  const faults: Schemas['Fault'][] = contract.document.components.schemas.Fault.enum;
  for (const fault of faults) await operator.sandbox.setFault({ fault, times: 0 });
}

async function runStep(
  { probe, scenario }: Step,
  operator: Client,
  patience: Patience,
  reach: Reach,
): Promise<ScenarioResult> {
  for (let isRepeat = false; ; isRepeat = true) {
    const waitsBefore = patience.waits();
    const result: ScenarioResult = (await runScenarios(probe, [scenario]).next()).value;
    if (result.status !== 'failed') return result;
    // If the gateway has gone, the failure itself says so.
    await reset(operator, probe).catch(() => undefined);
    if (reach.wasExceeded()) return { name: result.name, status: 'skipped', durationMs: 0, failure: NEEDS_RECEIVER };
    // A minute's wait outlasts a short token, a limit's window or a deadline, so that attempt proved nothing.
    if (isRepeat || patience.waits() === waitsBefore) return result;
  }
}

export async function runCheck(
  options: CheckOptions,
): Promise<{ results: ScenarioResult[]; coverage: Coverage; isWhole: boolean }> {
  const { operatorToken, profile } = options;
  const url = options.url.replace(/\/+$/, '');
  const patience = createPatience((seconds) =>
    console.error(
      `Waiting ${seconds} s for the sandbox's IP limit. --ip-rate-limit-per-min 0 there would turn it off.`,
    ),
  );
  const reach = createReach(patience.transport, options.remote || !isLoopback(url));
  const { transport } = reach;
  const probe = createProbe({ url, operatorToken, profile, transport });
  const steps = stepsOf(probe, options);
  const operator = createClient({ baseUrl: url, apiKey: operatorToken, maxRetries: 1, fetch: transport });
  const { payouts_paused, refunds_paused, maintenance } = await operator.operator.switches
    .get()
    .catch((error: unknown) => {
      if (!operator.isError(error) || error.status !== 401) throw error;
      throw new Error(
        `That is not the operator token of ${url}. Set TILLGATE_OPERATOR_TOKEN to it, or unset that and give the sandbox's --data-dir.`,
      );
    });

  console.error(
    printable(
      `Warning: this changes the sandbox at ${url}. It adds merchants, moves the clock ahead for good, mines blocks, and turns switches and faults on and off.`,
    ),
  );
  let isInterrupted = false;
  const interrupt = (): void => {
    isInterrupted = true;
    console.error('Stopping after this scenario, to put the switches back. Signal again to stop at once.');
  };
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);

  const results: ScenarioResult[] = [];
  await reset(operator, probe);
  for (const step of steps) {
    const result = await runStep(step, operator, patience, reach);
    printProgress(result, results.push(result), steps.length);
    if (isInterrupted) break;
  }
  if (results.length < steps.length) {
    const failure = `It was stopped after ${results.length} of ${steps.length} scenarios.`;
    results.push({ name: 'the check runs to its end', status: 'failed', durationMs: 0, failure });
  }
  await reset(operator, probe, { payouts_paused, refunds_paused, maintenance }).catch((error: Error) => {
    results.push({ name: 'the switches are put back', status: 'failed', durationMs: 0, failure: error.message });
  });
  return { results, coverage: probe.coverage, isWhole: !options.only && !isInterrupted };
}
