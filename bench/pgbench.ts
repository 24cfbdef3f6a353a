import { spawnSync } from 'node:child_process';
import type { Testbed } from './testbed.ts';

const CLIENT_COUNTS = [1, 2, 4, 8, 16];

/** TPC-B at scale 1, prepared, at its best client count. Undefined where pgbench is not installed. */
export async function yardstick(testbed: Testbed): Promise<{ clients: number; run(): number } | undefined> {
  const url = await testbed.newDatabase();
  const pgbench = (...args: string[]) => spawnSync('pgbench', [...args, url], { encoding: 'utf8' });
  if (pgbench('--initialize', '--scale=1').status !== 0) return undefined;
  function perSecond(clients: number, seconds: number): number {
    const { stdout } = pgbench(
      '--protocol=prepared',
      `--client=${clients}`,
      `--jobs=${Math.min(clients, 2)}`,
      `--time=${seconds}`,
    );
    return Number(/tps = ([\d.]+)/.exec(stdout)?.[1]);
  }
  const rates = CLIENT_COUNTS.map((clients) => perSecond(clients, 2));
  const clients = CLIENT_COUNTS[rates.indexOf(Math.max(...rates))] ?? 1;
  return { clients, run: () => perSecond(clients, 6) };
}
