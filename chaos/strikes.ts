// The faults, one after another, until there have been enough kills.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Dice } from './dice.ts';
import type { Fleet, Instance } from './fleet.ts';
import type { Postgres } from './postgres.ts';

export type Tally = Map<string, number>;

export const count = (tally: Tally, name: string): void => void tally.set(name, (tally.get(name) ?? 0) + 1);

interface Victims {
  instance: Instance;
  fleet: Fleet;
  postgres: Postgres;
}

const restart = (victim: Instance | Postgres): Promise<void> => victim.kill().then(victim.start);

/** Each gives its name, and ends with everything up again. They take turns, so that even a short run has them all. */
const KILLS: ((victims: Victims) => Promise<string>)[] = [
  async ({ instance }) => {
    const wasAimed = await instance.wire.cutAt('commit');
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

export async function strike(fleet: Fleet, postgres: Postgres, dice: Dice, kills: number, tally: Tally): Promise<void> {
  for (let turn = 0; turn < kills; turn++) {
    fleet.proxy.repliesToLose = dice.between(0, 3);
    const moment = dice.pick(['commit', 'commit', 'statement'] as const);
    if (await dice.pick(fleet.instances).wire.cutAt(moment)) count(tally, `database reply to a ${moment} cut`);
    await sleep(dice.between(0, 200));
    const kill = KILLS[turn % KILLS.length] as (typeof KILLS)[number];
    count(tally, await kill({ instance: dice.pick(fleet.instances), fleet, postgres }));
  }
  fleet.proxy.repliesToLose = 0;
}
