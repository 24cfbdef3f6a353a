import { join } from 'node:path';
import { findInstallation } from '@tillgate/server';
import { startDeployment } from './deployment.ts';
import { injectFaults } from './fault-injector.ts';
import { startPrimary, urlAt } from './postgres.ts';
import { createRandom } from './random.ts';
import { type Report, runTrial } from './trial.ts';

/** Two instances on one PostgreSQL, all three of which are killed over and over. */
export async function runFaults(
  folder: string,
  { seed, kills, binFolder }: { seed: number; kills: number; binFolder?: string | undefined },
): Promise<Report> {
  const postgres = await startPrimary(findInstallation({ postgresBin: binFolder }), join(folder, 'postgres'));
  try {
    const deployment = await startDeployment(folder, postgres.port);
    return await runTrial({
      seed,
      deployment,
      databaseUrl: urlAt(postgres.port),
      trouble: (tally) => injectFaults(deployment, postgres, createRandom(`${seed} faults`), kills, tally),
    }).finally(deployment.close);
  } finally {
    await postgres.kill();
  }
}
