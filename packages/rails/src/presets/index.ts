// The networks that a new gateway starts with. This file imports nothing, so the command can read it before it parses its flags.

/** What `tillgate init` writes a config for, unless it is told otherwise. */
export const DEFAULT_NETWORKS = ['ETH', 'TRON'];

/** What the first merchant of an empty sandbox is given. */
export const SANDBOX_FUNDS = [
  { currency: 'USDT', network: 'ETH', amount: '10000' },
  { currency: 'USDT', network: 'TRON', amount: '10000' },
  { currency: 'TRX', network: 'TRON', amount: '10000' },
];
