// Brings the parts up in order, and takes them down in reverse.

import { resolve } from 'node:path';
import { openChains } from './chains/index.ts';
import { lockDataDirectory, makeDataDirectory } from './db/data-directory.ts';
import { DatabaseUnavailable, openDatabase, QueryFailed } from './db/database.ts';
import { startEmbeddedPostgres } from './db/embedded/index.ts';
import { migrate } from './db/migrate.ts';
import { setAsidePruner } from './db/set-aside.ts';
import { openSettings } from './db/settings.ts';
import { features } from './features.ts';
import type { Base, Gateway } from './gateway.ts';
import { createApp } from './http/app.ts';
import { stalledRequestPruner } from './http/duplicates.ts';
import { listen } from './http/listen.ts';
import { idempotencyPruner } from './http/records.ts';
import { createWriter, type OnFunded, registerAssets } from './ledger/index.ts';
import { defaultOptions, type GatewayOptions } from './options.ts';
import { readConfig } from './runtime/config.ts';
import { createLog } from './runtime/log.ts';
import { createMeters } from './runtime/meters.ts';
import { createSignals } from './runtime/signals.ts';
import { StartupError } from './runtime/startup-error.ts';
import { createVault } from './runtime/vault.ts';
import { createWorkers, type Worker } from './runtime/workers.ts';
import { readSecrets } from './secrets.ts';

export interface RunningGateway {
  url: string;
  operatorToken: string;
  databaseUrl: string;
  gateway: Gateway;
  /** Finishes the requests and the work in hand, then stops everything. */
  stop(): Promise<void>;
}

const MIN_LIVE_TOKEN_LENGTH = 24;

async function assemble(base: Base): Promise<Gateway> {
  const chains = await openChains(base);
  const list: Worker[] = [idempotencyPruner(base), stalledRequestPruner(base.database), setAsidePruner(base.database)];
  const gateway: Gateway = {
    ...base,
    chains,
    assets: await registerAssets(base.database, chains.assets),
    hooks: Object.values(features),
    workers: createWorkers(list, { ...base, prepare: base.settings.fresh }),
  };
  for (const hooks of gateway.hooks) await hooks.start?.(gateway);
  list.push(...gateway.hooks.flatMap((hooks) => hooks.workers?.(gateway) ?? []));
  return gateway;
}

function explain(error: unknown): unknown {
  if (error instanceof DatabaseUnavailable)
    return new StartupError(`Cannot reach the database: ${error.message}. Check --database-url.`);
  return error instanceof QueryFailed ? new StartupError(`The database refused the set-up: ${error.message}.`) : error;
}

export async function startGateway(given: Partial<GatewayOptions>): Promise<RunningGateway> {
  const options = { ...defaultOptions, ...given, dataDir: resolve(given.dataDir ?? defaultOptions.dataDir) };
  const log = createLog(options.logLevel, options.logStream);
  const signals = createSignals();
  const cleanups: (() => Promise<unknown>)[] = [];
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> =>
    (stopping ??= (async () => {
      signals.stop();
      for (const cleanup of cleanups.toReversed()) await cleanup();
    })());

  try {
    const { databaseUrl: external, dataDir, environment } = options;
    const config = readConfig(options.config, environment);
    if (!external || !environment.TILLGATE_MASTER_KEY || !environment.TILLGATE_OPERATOR_TOKEN)
      makeDataDirectory(dataDir);
    if (!external) cleanups.push(await lockDataDirectory(dataDir));
    const { masterKey, operatorToken } = readSecrets(options);
    if (options.mode === 'live' && operatorToken.length < MIN_LIVE_TOKEN_LENGTH) {
      throw new StartupError(`In live mode the operator token must have at least ${MIN_LIVE_TOKEN_LENGTH} characters.`);
    }
    // The port comes first, so that a taken one is reported before anything slow starts.
    const listener = await listen(options);
    cleanups.push(listener.close);

    let databaseUrl = external;
    if (!databaseUrl) {
      const onCrash = (err: unknown): void => log.error({ err }, 'the embedded PostgreSQL is down; starting it again');
      const postgres = await startEmbeddedPostgres(dataDir, onCrash, options.postgresBin);
      cleanups.push(postgres.stop);
      databaseUrl = postgres.url;
    }
    const database = openDatabase(databaseUrl);
    cleanups.push(database.close);
    await migrate(database);

    const vault = createVault(masterKey);
    const settings = await openSettings(database, options.mode, vault);
    const now = (): Date => new Date(Date.now() + settings.last().clock_offset_ms);
    const publicUrl = (options.publicUrl ?? listener.url).replace(/\/+$/, '');
    const meters = createMeters();
    const onFunded: OnFunded[] = [];
    const write = createWriter({ database, meters, now }, onFunded);
    const gateway = await assemble({
      options,
      config,
      publicUrl,
      operatorToken,
      database,
      settings,
      write,
      onFunded,
      vault,
      signals,
      log,
      meters,
      now,
    });

    listener.serve(createApp(gateway, features));
    if (options.role !== 'api' && !options.areWorkersStepped) gateway.workers.start();
    cleanups.push(() => Promise.all(gateway.hooks.map((hooks) => hooks.stop?.(gateway))));
    cleanups.push(gateway.workers.stopped, listener.close);
    return { url: listener.url, operatorToken, databaseUrl, gateway, stop };
  } catch (error) {
    await stop();
    throw explain(error);
  }
}
