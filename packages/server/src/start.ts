// Opens the platform, builds each feature from what it needs, and takes them down in reverse.
import type { FeatureName } from '@tillgate/contract';
import { createAccess } from './features/access/index.ts';
import { createAch } from './features/ach/index.ts';
import { createCheckout } from './features/checkout/index.ts';
import { createCustody } from './features/custody/index.ts';
import { createDashboard } from './features/dashboard/index.ts';
import { createDeposits } from './features/deposits/index.ts';
import { createEnergy } from './features/energy/index.ts';
import { createInvoices } from './features/invoices/index.ts';
import { createMatching } from './features/matching/index.ts';
import { createOperator } from './features/operator/index.ts';
import { createPayments } from './features/payments/index.ts';
import { createPayouts } from './features/payouts/index.ts';
import { createRefunds } from './features/refunds/index.ts';
import { createSandbox } from './features/sandbox/index.ts';
import { createSystem } from './features/system/index.ts';
import { createWallet } from './features/wallet/index.ts';
import { createWebhooks } from './features/webhooks/index.ts';
import { createWithdrawals } from './features/withdrawals/index.ts';
import { lockDataDirectory, makeDataDirectory } from './platform/db/data-directory.ts';
import { DatabaseUnavailable, openDatabase, QueryFailed } from './platform/db/database.ts';
import { ignoringPgVariables } from './platform/db/database-url.ts';
import { startEmbeddedPostgres } from './platform/db/embedded/index.ts';
import type { Feature } from './platform/feature.ts';
import { createApp } from './platform/http/app.ts';
import { listen } from './platform/http/listen.ts';
import { openPlatform, type Platform } from './platform/index.ts';
import { readConfig } from './platform/runtime/config.ts';
import { createLog } from './platform/runtime/log.ts';
import { type GatewayOptions, withDefaults } from './platform/runtime/options.ts';
import { createSignals } from './platform/runtime/signals.ts';
import { StartupError } from './platform/runtime/startup-error.ts';
import { createVault } from './platform/runtime/vault.ts';
import { readSecrets } from './platform/secrets.ts';

export interface RunningGateway {
  url: string;
  operatorToken: string;
  databaseUrl: string;
  gateway: Platform & { features: ReturnType<typeof buildFeatures> };
  /** Finishes the requests and the work in hand, then stops everything. */
  stop(): Promise<void>;
}

const MIN_LIVE_TOKEN_LENGTH = 24;

/** The whole graph of features. Each names what it uses of the platform in its `deps.ts`. */
function buildFeatures(platform: Platform) {
  const all = (): Feature[] => Object.values(features);
  const operator = createOperator({ ...platform, auditors: all });
  const merchants = operator.service;
  const wallet = createWallet(platform);
  const gate = wallet.service;
  const access = createAccess({ ...platform, merchants });
  const webhooks = createWebhooks({ ...platform, access: access.service });
  const deposits = createDeposits({ ...platform, merchants });
  const energy = createEnergy({ ...platform, merchants, gate });
  const withdrawals = createWithdrawals({ ...platform, gate, deposits: deposits.service, energy: energy.service });
  const invoices = createInvoices({ ...platform, deposits: deposits.service });
  const payments = createPayments({ ...platform, merchants, gate });
  const sending = { ...platform, gate, withdrawals: withdrawals.service };
  const features = {
    ...{ operator, wallet, access, webhooks, deposits, energy, withdrawals, invoices, payments },
    payouts: createPayouts(sending),
    refunds: createRefunds({ ...sending, invoices: invoices.service }),
    custody: createCustody({
      ...platform,
      deposits: deposits.service,
      energy: energy.service,
      withdrawals: withdrawals.service,
    }),
    matching: createMatching({ ...platform, merchants, gate, webhooks: webhooks.service }),
    ach: createAch({ ...platform, merchants, gate, payments: payments.service }),
    checkout: createCheckout({ ...platform, invoices: invoices.service, payments: payments.service }),
    sandbox: createSandbox({ ...platform, deposits: deposits.service }),
    system: createSystem({ ...platform, features: all }),
    dashboard: createDashboard(platform),
  } satisfies Record<FeatureName, Feature>;
  return features;
}

function explain(error: unknown, { databaseUrl = '' }: GatewayOptions): unknown {
  if (error instanceof DatabaseUnavailable) {
    const mayBeEscape = /password|authentication/i.test(error.message) && databaseUrl.includes('%');
    const hint = mayBeEscape ? ' Write a % in the password as %25.' : '';
    return new StartupError(`Cannot reach the database: ${error.message}. Check --database-url.${hint}`);
  }
  return error instanceof QueryFailed ? new StartupError(`The database refused the set-up: ${error.message}.`) : error;
}

export async function startGateway(given: Partial<GatewayOptions>): Promise<RunningGateway> {
  const options = withDefaults(given);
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
    const database = openDatabase(external ?? ignoringPgVariables(databaseUrl));
    cleanups.push(database.close);
    const publicUrl = (options.publicUrl ?? listener.url).replace(/\/+$/, '');
    const vault = createVault(masterKey);
    const platform = await openPlatform(database, { options, config, publicUrl, operatorToken, vault, signals, log });

    const features = buildFeatures(platform);
    const all: Feature[] = Object.values(features);
    for (const feature of all) await feature.start?.();
    platform.workers.add(all.flatMap(({ workers = [] }) => workers));
    const handlers = Object.fromEntries(all.flatMap((feature) => Object.entries(feature.handlers)));
    const plugins = { guard: features.access.service.guard, beforeHandler: features.sandbox.service.injectFaults };
    listener.serve(createApp(platform, handlers, plugins));
    if (options.role !== 'api' && !options.areWorkersStepped) platform.workers.start();
    cleanups.push(() => Promise.all(all.map((feature) => feature.stop?.())));
    cleanups.push(platform.workers.stopped, listener.close);
    return { url: listener.url, operatorToken, databaseUrl, gateway: { ...platform, features }, stop };
  } catch (error) {
    await stop();
    throw explain(error, options);
  }
}
