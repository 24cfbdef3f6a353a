// Two instances of the built command, on one database and behind one proxy.
import type { ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Probe } from '@tillgate/conformance';
import { type DatabaseProxy, openDatabaseProxy } from './database-proxy.ts';
import { openProxy, type RoundRobin } from './load-balancer.ts';
import { urlAt } from './postgres.ts';
import { comesUp, end, failedToStart, isRunning, launch } from './processes.ts';

const CLI = fileURLToPath(new URL('../packages/cli/build/lib/esm/main.js', import.meta.url));

export interface Instance {
  databaseProxy: DatabaseProxy;
  start(): Promise<void>;
  kill(): Promise<void>;
}

export interface Deployment {
  proxy: RoundRobin;
  operatorToken: string;
  instances: Instance[];
  /** The logs of instances that ended without being killed. */
  crashes: string[];
  close(): Promise<void>;
}

/** They are sandboxes, unless `more` says otherwise. */
export async function startDeployment(
  folder: string,
  databasePort: number,
  more: { flags?: object; env?: object } = {},
): Promise<Deployment> {
  const proxy = await openProxy();
  const crashes: string[] = [];
  const env = {
    ...more.env,
    TILLGATE_MASTER_KEY: randomBytes(32).toString('hex'),
    TILLGATE_OPERATOR_TOKEN: randomBytes(24).toString('hex'),
  };

  async function newInstance(name: string): Promise<Instance> {
    const databaseProxy = await openDatabaseProxy(databasePort);
    const flags = { port: 0, 'database-url': urlAt(databaseProxy.port), 'public-url': proxy.url, 'log-level': 'warn' };
    const args = Object.entries({ ...flags, ...more.flags, 'ip-rate-limit-per-min': 1e8 }).map(
      ([flag, value]) => `--${flag}=${value}`,
    );
    let child: ChildProcess | undefined;
    let port = 0;
    let lives = 0;
    return {
      databaseProxy,
      async start() {
        const logFile = join(folder, `${name}-${++lives}.log`);
        writeFileSync(logFile, '', { mode: 0o600 });
        child = launch(process.execPath, [CLI, 'serve', ...args], logFile, { env, cwd: folder });
        child.once('exit', (_, signal) => signal === 'SIGKILL' || crashes.push(logFile));
        const isReady = async (): Promise<boolean> => {
          port = Number(/ready \(\w+\): \S+:(\d+)/.exec(readFileSync(logFile, 'utf8'))?.[1] ?? 0);
          return port > 0;
        };
        if (!(await comesUp(child, isReady))) throw failedToStart('An instance', logFile);
        proxy.upstreams.add(port);
      },
      async kill() {
        proxy.upstreams.delete(port);
        if (child && isRunning(child)) await end(child, 'SIGKILL');
      },
    };
  }

  const instances = await Promise.all(['instance-a', 'instance-b'].map(newInstance));
  await Promise.all(instances.map((instance) => instance.start()));
  return {
    proxy,
    instances,
    crashes,
    operatorToken: env.TILLGATE_OPERATOR_TOKEN,
    async close() {
      proxy.close();
      await Promise.all(instances.map((instance) => instance.kill()));
      for (const { databaseProxy } of instances) databaseProxy.close();
    },
  };
}

/** What no fault of a run excuses: a breach of the contract, a 500, or an instance that ends by itself. */
export const deploymentProblems = ({ proxy, crashes }: Deployment, { violations }: Probe): string[] => [
  ...new Set(violations),
  ...proxy.serverErrors.map((request) => `${request} answered 500`),
  ...crashes.map((logFile) => `An instance ended by itself: see ${logFile}`),
];
