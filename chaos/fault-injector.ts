// The faults, one after another, until there have been enough kills.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Deployment, Instance } from './deployment.ts';
import type { Postgres } from './postgres.ts';
import type { Random } from './random.ts';

export type Tally = Map<string, number>;

export const count = (tally: Tally, name: string): void => void tally.set(name, (tally.get(name) ?? 0) + 1);

interface Victims {
  instance: Instance;
  deployment: Deployment;
  postgres: Postgres;
}

const restart = (victim: Instance | Postgres): Promise<void> => victim.kill().then(victim.start);

/** Each gives its name, and ends with everything up again. They take turns, so that even a short run has them all. */
const KILLS: ((victims: Victims) => Promise<string>)[] = [
  async ({ instance }) => {
    const wasAimed = await instance.databaseProxy.cutAt('commit');
    await restart(instance);
    return wasAimed ? 'instance killed just after a commit' : 'instance killed';
  },
  ({ postgres }) => restart(postgres).then(() => 'PostgreSQL killed'),
  ({ instance }) => restart(instance).then(() => 'instance killed'),
  async ({ instance, postgres }) => {
    await instance.kill();
    await restart(postgres);
    await instance.start();
    return 'instance and PostgreSQL killed together';
  },
  ({ instance }) => restart(instance).then(() => 'instance killed'),
];

export async function injectFaults(
  deployment: Deployment,
  postgres: Postgres,
  random: Random,
  kills: number,
  tally: Tally,
): Promise<void> {
  for (let turn = 0; turn < kills; turn++) {
    deployment.proxy.repliesToLose = random.between(0, 3);
    const moment = random.pick(['commit', 'commit', 'statement'] as const);
    if (await random.pick(deployment.instances).databaseProxy.cutAt(moment))
      count(tally, `database reply to a ${moment} cut`);
    await sleep(random.between(0, 200));
    const kill = KILLS[turn % KILLS.length] as (typeof KILLS)[number];
    count(tally, await kill({ instance: random.pick(deployment.instances), deployment, postgres }));
  }
  deployment.proxy.repliesToLose = 0;
}
