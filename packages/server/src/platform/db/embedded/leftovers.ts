// Clears what a killed gateway left of its PostgreSQL. The caller holds the data directory's lock.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, readlinkSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '../../runtime/startup-error.ts';

const PATIENCE_MS = 2000;
const GIVE_UP_MS = 15_000;

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The PostgreSQL processes of this cluster, and no others: a recorded pid may since have gone to another program. */
function processesOf(cluster: string): number[] {
  const recorded = Number.parseInt(attempt(() => readFileSync(join(cluster, 'postmaster.pid'), 'utf8')) ?? '', 10);
  const namesCluster = (command: string | undefined): boolean =>
    Boolean(command?.includes('postgres') && command.includes(`-D ${cluster} `));
  if (!existsSync('/proc/self')) {
    return namesCluster(spawnSync('ps', ['-p', String(recorded), '-o', 'command='], { encoding: 'utf8' }).stdout)
      ? [recorded]
      : [];
  }
  const home = realpathSync(cluster);
  const read = (pid: number, file: string): string | undefined =>
    attempt(() => readFileSync(`/proc/${pid}/${file}`, 'utf8'));
  return readdirSync('/proc')
    .map(Number)
    .filter((pid) => pid && read(pid, 'comm') === 'postgres\n')
    .filter((pid) => {
      // In a container, root may not see another user's working directory; the postmaster's title still names it.
      const directory = attempt(() => readlinkSync(`/proc/${pid}/cwd`));
      return directory ? directory === home : read(pid, 'cmdline')?.includes(`tillgate.cluster=${home}\0`);
    });
}

export async function clearLeftovers(cluster: string): Promise<void> {
  const started = Date.now();
  for (let pids = processesOf(cluster); pids.length > 0; pids = processesOf(cluster)) {
    if (Date.now() - started > GIVE_UP_MS)
      throw new StartupError(`PostgreSQL process ${pids[0]} still uses ${cluster}, and will not stop.`);
    // A fast shutdown first. A killed one loses nothing either: the next start replays its log.
    const signals = Date.now() - started < PATIENCE_MS ? ['SIGINT', 'SIGCONT'] : ['SIGKILL'];
    for (const pid of pids) for (const signal of signals) attempt(() => process.kill(pid, signal));
    await sleep(50);
  }
  rmSync(join(cluster, 'postmaster.pid'), { force: true });
}
