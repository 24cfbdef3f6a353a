import { randomBytes } from 'node:crypto';
import { keptSecret } from './db/data-directory.ts';
import { type GatewayOptions, OPERATOR_TOKEN_FILE } from './runtime/options.ts';
import { StartupError } from './runtime/startup-error.ts';

/** The two secrets that every gateway needs: from the environment, or else kept in the data directory. */
export function readSecrets({ environment, dataDir }: GatewayOptions): { masterKey: string; operatorToken: string } {
  const read = (variable: string, file: string, make: () => string): string =>
    environment[variable]?.trim() || keptSecret(dataDir, file, make);
  const masterKey = read('TILLGATE_MASTER_KEY', 'master-key', () => randomBytes(32).toString('hex'));
  if (!/^[0-9a-f]{64}$/i.test(masterKey))
    throw new StartupError('The master key (TILLGATE_MASTER_KEY) must be 64 hex digits.');
  const operatorToken = read(
    'TILLGATE_OPERATOR_TOKEN',
    OPERATOR_TOKEN_FILE,
    () => `tg_operator_${randomBytes(24).toString('hex')}`,
  );
  if (!/^[!-~]+$/.test(operatorToken))
    throw new StartupError('The operator token (TILLGATE_OPERATOR_TOKEN) must be ASCII without spaces.');
  return { masterKey, operatorToken };
}
