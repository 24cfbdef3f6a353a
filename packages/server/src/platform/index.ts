// Opens what every feature may stand on. Nothing under `platform/` knows a feature.
import type { Base } from './base.ts';
import { type Chains, openChains } from './chains/index.ts';
import type { Database } from './db/database.ts';
import { migrate } from './db/migrate.ts';
import { setAsidePruner } from './db/set-aside.ts';
import { openSettings } from './db/settings.ts';
import { stalledRequestPruner } from './http/idempotency/in-flight.ts';
import { idempotencyPruner } from './http/idempotency/records.ts';
import { type Assets, createWriter, registerAssets } from './ledger/index.ts';
import { createMeters } from './runtime/meters.ts';
import { createTopic } from './runtime/topic.ts';
import { createWorkers, type Workers } from './runtime/workers.ts';

export interface Platform extends Base {
  chains: Chains;
  assets: Assets;
  workers: Workers;
}

type Given = Pick<Base, 'options' | 'config' | 'publicUrl' | 'operatorToken' | 'vault' | 'signals' | 'log'>;

export async function openPlatform(database: Database, given: Given): Promise<Platform> {
  await migrate(database);
  const settings = await openSettings(database, given.options.mode, given.vault);
  const now = (): Date => new Date(Date.now() + settings.last().clock_offset_ms);
  const meters = createMeters();
  const balanceFunded: Base['balanceFunded'] = createTopic();
  const write = createWriter({ database, meters, now, onFunded: balanceFunded.publish });
  const base: Base = { ...given, database, settings, now, meters, balanceFunded, write };

  const chains = await openChains(base);
  const workers = createWorkers({ ...base, prepare: settings.fresh });
  workers.add([idempotencyPruner(base), stalledRequestPruner(database), setAsidePruner(database)]);
  return { ...base, chains, assets: await registerAssets(database, chains.assets), workers };
}
