import { expect, test } from 'vitest';
import { useGateway } from '../../../test/support/gateway.ts';
import { fuzzScenarios, loadContract } from '../src/index.ts';

const options = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 40) };
const gateway = useGateway();

for (const { name, run } of fuzzScenarios(loadContract('standard'), options)) test(name, () => run(gateway.probe));

test('after the fuzzing, the audit balances', async () => {
  expect(await gateway.probe.operator.operator.audit()).toMatchObject({ balanced: true, solvent: true, problems: [] });
});
