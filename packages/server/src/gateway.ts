import type { Chains } from './chains/index.ts';
import type { Database } from './db/database.ts';
import type { Settings } from './db/settings.ts';
import type { Hooks } from './feature.ts';
import type { Assets, OnFunded, Write } from './ledger/index.ts';
import type { GatewayOptions } from './options.ts';
import type { Config } from './runtime/config.ts';
import type { Log } from './runtime/log.ts';
import type { Meters } from './runtime/meters.ts';
import type { Signals } from './runtime/signals.ts';
import type { Vault } from './runtime/vault.ts';
import type { Workers } from './runtime/workers.ts';

/** What exists before the rails are opened. */
export interface Base {
  options: GatewayOptions;
  config: Config;
  /** With no slash at its end. */
  publicUrl: string;
  operatorToken: string;
  database: Database;
  settings: Settings;
  write: Write;
  /** A feature adds its listener at start. */
  onFunded: OnFunded[];
  vault: Vault;
  signals: Signals;
  log: Log;
  meters: Meters;
  /** Business time, which a sandbox can move ahead. Credentials and limits use real time. */
  now(): Date;
}

/** What every handler and worker is given first. */
export interface Gateway extends Base {
  chains: Chains;
  assets: Assets;
  /** Every feature's hooks. */
  hooks: Hooks[];
  workers: Workers;
}

/** A feature's own state, such as a cache or an adapter: made on first use, once for each gateway. */
export function perGateway<State>(make: (gateway: Gateway) => State): (gateway: Gateway) => State {
  const states = new WeakMap<Gateway, State>();
  return (gateway) => {
    if (!states.has(gateway)) states.set(gateway, make(gateway));
    return states.get(gateway) as State;
  };
}
