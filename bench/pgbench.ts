import { spawnSync } from 'node:child_process';
import type { Lab } from './lab.ts';

const CLIENT_COUNTS = [1, 2, 4, 8, 16];
const SECONDS = 4;

/** TPC-B at scale 1, prepared, at its best client count. Undefined where pgbench is not installed. */
export async function yardstick(lab: Lab): Promise<{ perSecond: number; clients: number } | undefined> {
  const url = await lab.newDatabase();
  const pgbench = (...args: string[]) => spawnSync('pgbench', [...args, url], { encoding: 'utf8' });
  if (pgbench('--initialize', '--scale=1').status !== 0) return undefined;
  const runs = CLIENT_COUNTS.map((clients) => {
    const { stdout } = pgbench(
      '--protocol=prepared',
      `--client=${clients}`,
      `--jobs=${Math.min(clients, 2)}`,
      `--time=${SECONDS}`,
    );
    return { clients, perSecond: Number(/tps = ([\d.]+)/.exec(stdout)?.[1]) };
  });
  return runs.sort((a, b) => b.perSecond - a.perSecond)[0];
}
