// The conformance suite, with each request going to the other instance.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Controls, createProbe, runScenarios, scenariosFor, until } from '@tillgate/conformance';
import type { Deployment } from './deployment.ts';
import { count } from './fault-injector.ts';
import { connected, sql } from './postgres.ts';
import type { Report } from './trial.ts';

/** A change of a key, a merchant or a switch is promised to reach the other instances within this time. */
const SPREADS_WITHIN_MS = 1000;
const CACHED =
  /^PATCH \/v1\/operator\/(merchants|switches)|^POST .*\/(keys\/[^/]+\/(rotate|revoke)|sandbox\/(clock|faults))$/;

function controlsOf({ instances }: Deployment, databaseUrl: string): Controls {
  const cutWaiting = (): Promise<unknown[]> =>
    sql(databaseUrl, "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE wait_event_type = 'Lock'");
  return {
    async withoutDatabase(work) {
      for (const { databaseProxy } of instances) databaseProxy.setDown(true);
      await sleep(SPREADS_WITHIN_MS);
      try {
        await work();
      } finally {
        for (const { databaseProxy } of instances) databaseProxy.setDown(false);
      }
    },
    withWritesStalled: (merchantId, work) =>
      connected(databaseUrl, async (client) => {
        await client.query('BEGIN; SET LOCAL idle_in_transaction_session_timeout = 0');
        await client.query('SELECT FROM books WHERE merchant_id = $1 FOR UPDATE', [merchantId]);
        await work(async () => void (await until(async () => (await cutWaiting()).length, 'a write to wait')));
      }),
  };
}

export async function runConformance(deployment: Deployment, databaseUrl: string, only?: string): Promise<Report> {
  const report: Report = { tally: new Map(), problems: [] };
  const probe = createProbe({
    url: deployment.proxy.url,
    operatorToken: deployment.operatorToken,
    controls: controlsOf(deployment, databaseUrl),
    async transport(url, init) {
      const response = await fetch(url, init);
      const isChange = response.ok && CACHED.test(`${init.method} ${new URL(url).pathname}`);
      // A wrong signature may be the one that locks its key.
      if (isChange || response.headers.get('X-Error-Code') === 'INVALID_SIGNATURE') await sleep(SPREADS_WITHIN_MS);
      return response;
    },
  });
  const scenarios = scenariosFor(probe).filter(({ name }) => name.includes(only ?? ''));
  for await (const { name, status, failure } of runScenarios(probe, scenarios)) {
    console.error(`${status}: ${name}`);
    count(report.tally, `conformance scenario ${status}`);
    if (failure) report.problems.push(`${name}: ${failure}`);
  }
  return report;
}
