import { join } from 'node:path';
import { findInstallation } from '@tillgate/server';
import { createDice } from './dice.ts';
import { startFleet } from './fleet.ts';
import { startPrimary, urlAt } from './postgres.ts';
import { strike } from './strikes.ts';
import { type Report, runTrial } from './trial.ts';

/** Two instances on one PostgreSQL, all three of which are killed over and over. */
export async function runFaults(
  folder: string,
  { seed, kills, binFolder }: { seed: number; kills: number; binFolder?: string | undefined },
): Promise<Report> {
  const postgres = await startPrimary(findInstallation({ postgresBin: binFolder }), join(folder, 'postgres'));
  try {
    const fleet = await startFleet(folder, postgres.port);
    return await runTrial({
      seed,
      fleet,
      databaseUrl: urlAt(postgres.port),
      trouble: (tally) => strike(fleet, postgres, createDice(`${seed} strikes`), kills, tally),
    }).finally(fleet.close);
  } finally {
    await postgres.kill();
  }
}
