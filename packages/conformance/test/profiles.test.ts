// The whole suite under the standard profile, or under those that PROFILES names. Each has a gateway of its own, so that their waits overlap.
import { mkdirSync, writeFileSync } from 'node:fs';
import { profiles } from '@tillgate/contract/generated/errors';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { testGateway } from '../../../test/support/gateway.ts';
import { loadContract, runScenarios, scenariosFor } from '../src/index.ts';

const { PROFILES = 'standard' } = process.env;
const names = PROFILES === 'all' ? Object.keys(profiles) : PROFILES.split(',');

describe.concurrent.each(names)('%s', (profile) => {
  let gateway;
  beforeAll(async () => {
    gateway = await testGateway({ profile });
  });
  afterAll(() => gateway.stop());

  for (const scenario of scenariosFor({ contract: loadContract(profile) })) {
    test(scenario.name, { concurrent: false }, async () => {
      const { value } = await runScenarios(gateway.probe, [scenario]).next();
      if (value.status !== 'passed') throw new Error(value.failure ?? 'It was skipped');
    });
  }

  test('every outcome in the contract was produced by a real cause', { concurrent: false }, () => {
    mkdirSync('dist/coverage', { recursive: true });
    writeFileSync(`dist/coverage/${profile}.txt`, `${gateway.probe.coverage.report()}\n`);
    expect(gateway.probe.coverage.missing()).toEqual([]);
  });
});
