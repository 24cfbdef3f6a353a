import { resolve } from 'node:path';
import type { ErrorProfile } from '@tillgate/contract';
import type { DestinationStream } from 'pino';

export interface GatewayOptions {
  port: number;
  host: string;
  /** Holds the embedded PostgreSQL, and the secrets that are not given here. */
  dataDir: string;
  /** The folder of the embedded PostgreSQL's programs, or `bundled`. By default an installed one comes first. */
  postgresBin?: string | undefined;
  databaseUrl?: string | undefined;
  mode: 'sandbox' | 'live';
  /** `api` serves requests, `worker` does the background work, and `all` does both. */
  role: 'all' | 'api' | 'worker';
  /** Keeps the workers still, for a caller that steps them through `workers.catchUp`. */
  areWorkersStepped?: boolean | undefined;
  /** The path of the live config. */
  config?: string | undefined;
  /** Where customers reach this gateway, for the links that it gives out. Defaults to where it listens. */
  publicUrl?: string | undefined;
  trustedProxies: string[];
  /** Hosts that may get webhooks at a private address. Each is a URL's `hostname`, with or without `:port`. */
  webhookPrivateHosts: string[];
  ipRateLimitPerMin: number;
  errorProfile: ErrorProfile;
  logLevel: string;
  logStream?: DestinationStream | undefined;
  /** Where secrets are read from: `TILLGATE_OPERATOR_TOKEN`, `TILLGATE_MASTER_KEY` and their kin. */
  environment: Record<string, string | undefined>;
}

export const OPERATOR_TOKEN_FILE = 'operator-token';

export const defaultOptions: GatewayOptions = {
  port: 8080,
  host: '127.0.0.1',
  dataDir: '.tillgate',
  mode: 'sandbox',
  role: 'all',
  trustedProxies: [],
  webhookPrivateHosts: [],
  ipRateLimitPerMin: 6000,
  errorProfile: 'standard',
  logLevel: 'info',
  environment: {},
};

/** An empty option counts as unset. Node would read an empty host as every interface, and an empty path as here. */
export function withDefaults(given: Partial<GatewayOptions>): GatewayOptions {
  const set = Object.entries(given).filter(([, value]) =>
    typeof value === 'string' ? value.trim() : value !== undefined,
  );
  const options = { ...defaultOptions, ...Object.fromEntries(set) };
  return { ...options, dataDir: resolve(options.dataDir) };
}
