// More than one machine: two instances, PgBouncer, and a PostgreSQL of the system's with a synchronous standby.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '@tillgate/conformance';
import { findInstallation, type Installation } from '@tillgate/server';
import { runConformance } from './conformance.ts';
import { type Deployment, startDeployment } from './deployment.ts';
import { count, type Tally } from './fault-injector.ts';
import { findPgBouncer, type PgBouncer, startPgBouncer } from './pgbouncer.ts';
import { folderFor, type Postgres, sql, startPrimary, startStandby, urlAt } from './postgres.ts';
import { type Report, runTrial } from './trial.ts';

const STORIES_EACH_SIDE = 150;
const DEBIAN_15 = '/usr/lib/postgresql/15/bin';

interface Cluster {
  deployment: Deployment;
  bouncer: PgBouncer;
  primary: Postgres;
  standby: Postgres;
}

async function withCluster(
  installation: Installation,
  folder: string,
  work: (cluster: Cluster) => Promise<Report>,
): Promise<Report> {
  const cleanups: (() => Promise<void>)[] = [];
  try {
    folderFor(installation, folder);
    const primary = await startPrimary(installation, join(folder, 'primary'));
    cleanups.push(primary.kill);
    const standby = await startStandby(installation, join(folder, 'standby'), primary);
    cleanups.push(standby.kill);
    const bouncer = await startPgBouncer(installation, join(folder, 'pgbouncer'), primary.port);
    cleanups.push(bouncer.stop);
    const deployment = await startDeployment(folder, bouncer.port);
    cleanups.push(deployment.close);
    return await work({ deployment, bouncer, primary, standby });
  } finally {
    for (const cleanup of cleanups.toReversed()) await cleanup();
  }
}

function moreScenarios(tally: Tally): Promise<unknown> {
  const played = (): number =>
    [...tally].reduce((sum, [name, times]) => sum + (name.startsWith('scenario') ? times : 0), 0);
  const goal = played() + STORIES_EACH_SIDE;
  return until(() => played() >= goal, 'the clients to be served', 180_000);
}

/** The instances are neither told nor restarted. */
async function failOver({ deployment, bouncer, primary, standby }: Cluster, tally: Tally): Promise<void> {
  await moreScenarios(tally);
  await deployment.instances[0]?.databaseProxy.cutAt('commit');
  await primary.kill();
  await sql(urlAt(standby.port), 'SELECT pg_promote()');
  bouncer.pointAt(standby.port);
  count(tally, 'primary killed and standby promoted');
  await moreScenarios(tally);
}

export async function runCluster(
  folder: string,
  { seed, binFolder = DEBIAN_15, only }: { seed: number; binFolder: string | undefined; only: string | undefined },
): Promise<Report> {
  if (!existsSync(join(binFolder, 'pg_basebackup')) || !findPgBouncer())
    throw new Error(`This needs pgbouncer, and PostgreSQL in ${binFolder} (--postgres-bin names another folder).`);
  const installation = findInstallation({ postgresBin: binFolder });
  const conformance = await withCluster(installation, join(folder, 'conformance'), ({ deployment, primary }) =>
    runConformance(deployment, urlAt(primary.port), only),
  );
  const failover = await withCluster(installation, join(folder, 'failover'), (cluster) =>
    runTrial({
      seed,
      deployment: cluster.deployment,
      databaseUrl: urlAt(cluster.standby.port),
      trouble: (tally) => failOver(cluster, tally),
    }),
  );
  return {
    tally: new Map([...conformance.tally, ...failover.tally]),
    problems: [...conformance.problems, ...failover.problems],
  };
}
