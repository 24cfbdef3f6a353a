// Gives `sslmode` libpq's meaning. The driver reads every mode but `disable` as `verify-full`, and never falls back.
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import { codeOf } from '../runtime/error-code.ts';
import { StartupError } from '../runtime/startup-error.ts';

/** The driver's `ssl` option. False is a connection without TLS. */
export type Tls = ConnectionOptions | false;

/** The parameters that `tlsChoices` reads, and that the driver must therefore not see. */
export const TLS_PARAMETERS = ['ssl', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey', 'sslpassword', 'sslnegotiation'];

/** The driver's own `ssl` parameter. */
const SSL_FLAG: Record<string, string> = { true: 'verify-full', 1: 'verify-full', false: 'disable', 0: 'disable' };

function readPem(name: string, file: string | undefined): string | undefined {
  try {
    return file && readFileSync(file, 'utf8');
  } catch (error) {
    throw new StartupError(`Cannot read the database's ${name} file ${file} (${codeOf(error)}).`);
  }
}

/** How to connect, and for `allow` and `prefer` how to try again if the server refuses that. */
export function tlsChoices(parameters: URLSearchParams): [Tls, Tls?] {
  const setting = (name: string): string | undefined =>
    parameters.get(name) || process.env[`PG${name.toUpperCase()}`] || undefined;
  const flag = parameters.get('ssl');
  const root = setting('sslrootcert');
  const asksForTls =
    root === 'system' ||
    parameters.get('sslnegotiation') === 'direct' ||
    ['sslrootcert', 'sslcert', 'sslkey'].some((name) => parameters.get(name));
  const mode =
    parameters.get('sslmode') ||
    (asksForTls ? 'verify-full' : flag ? (SSL_FLAG[flag] ?? flag) : (setting('sslmode') ?? 'prefer'));
  if (mode === 'disable') return [false];
  if (root === 'system' && mode !== 'verify-full')
    throw new StartupError('sslrootcert=system needs sslmode=verify-full.');

  const rootFile = root ?? [join(homedir(), '.postgresql/root.crt')].find(existsSync);
  const ca = root === 'system' ? undefined : readPem('sslrootcert', rootFile);
  const [cert, key] = ['sslcert', 'sslkey'].map((name) => readPem(name, setting(name)));
  const verified = { ca, cert, key, passphrase: setting('sslpassword'), rejectUnauthorized: true };
  const unverified = { ...verified, rejectUnauthorized: false };
  const anyHost = { ...verified, checkServerIdentity: () => undefined };
  switch (mode) {
    case 'allow':
      return [false, unverified];
    case 'prefer':
      return [unverified, false];
    case 'no-verify':
      return [unverified];
    case 'require':
      return [ca ? anyHost : unverified];
    case 'verify-ca':
      // Anyone can get a certificate from a public authority, so without a root of its own the host is checked too.
      return [ca ? anyHost : verified];
    case 'verify-full':
      return [verified];
    default:
      throw new StartupError('sslmode must be disable, allow, prefer, require, verify-ca or verify-full.');
  }
}
