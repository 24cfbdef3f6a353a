import type { Database } from './db/database.ts';
import type { Settings } from './db/settings.ts';
import type { Funded, Transaction, Write } from './ledger/index.ts';
import type { Config } from './runtime/config.ts';
import type { Log } from './runtime/log.ts';
import type { Meters } from './runtime/meters.ts';
import type { GatewayOptions } from './runtime/options.ts';
import type { Signals } from './runtime/signals.ts';
import type { Topic } from './runtime/topic.ts';
import type { Vault } from './runtime/vault.ts';

/** The part of the platform that exists before the chains are opened. */
export interface Base {
  options: GatewayOptions;
  config: Config;
  /** With no slash at its end. */
  publicUrl: string;
  operatorToken: string;
  database: Database;
  settings: Settings;
  write: Write;
  /** Published inside work that raises an empty balance, before any other work can spend from it. */
  balanceFunded: Topic<[Transaction, Funded]>;
  vault: Vault;
  signals: Signals;
  log: Log;
  meters: Meters;
  /** Business time, which a sandbox can move ahead. Credentials and limits use real time. */
  now(): Date;
}
