// The config's `wallet` section: where addresses come from, and whether this process can sign for them.

import { readFileSync } from 'node:fs';
import {
  type AccountKeys,
  accountKeysOf,
  addressSchemes,
  isPublishedWallet,
  seedOfPhrase,
} from '@tillgate/rails/chain';
import { decodeText } from '@tillgate/rails/text';
import { z } from 'zod';
import type { Config } from '../runtime/config.ts';
import { codeOf } from '../runtime/error-code.ts';
import type { GatewayOptions } from '../runtime/options.ts';
import { StartupError } from '../runtime/startup-error.ts';
import type { NetworkPlan } from './networks.ts';
import { accountKeysSchema, parseWallet, unsealWallet, type WalletFile } from './wallet-file.ts';

export interface Wallet {
  /** Undefined if neither the config nor the environment names a wallet. */
  accountKeys: AccountKeys | undefined;
  /** Never set under `--role api`. */
  seed: Uint8Array | undefined;
  /** Whether a worker with this config and environment would have the seed. */
  wouldSign: boolean;
}

export const NO_WALLET =
  'Live networks need a wallet. Run `tillgate init`, or set TILLGATE_MNEMONIC, or give wallet.xpubs to watch only.';

export const isSameWallet = (a: AccountKeys, b: AccountKeys): boolean =>
  addressSchemes.every(({ family }) => a[family] === b[family]);

const schema = z
  .strictObject({
    file: z.string().optional(),
    password_file: z.string().optional(),
    xpubs: accountKeysSchema.optional(),
  })
  .default({});

function readText(config: Config, key: string, path: string): string {
  try {
    return decodeText(readFileSync(config.pathOf(path))) ?? '';
  } catch (error) {
    // Node's file functions throw only errors with a code.
    throw config.mistake(['wallet', key], `cannot read ${config.pathOf(path)} (${codeOf(error)})`);
  }
}

function readFile(config: Config, path: string): WalletFile {
  const file = parseWallet(readText(config, 'file', path));
  if (!file) throw config.mistake(['wallet', 'file'], `${path} is not a wallet that \`tillgate init\` wrote`);
  return file;
}

export function readWallet(
  config: Config,
  { environment, role }: Pick<GatewayOptions, 'environment' | 'role'>,
): Wallet {
  const section = config.section('wallet', schema);
  const file = section.file === undefined ? undefined : readFile(config, section.file);
  const typed = environment.TILLGATE_WALLET_PASSWORD?.trim();
  let phrase = environment.TILLGATE_MNEMONIC?.trim();
  const wouldSign = Boolean(phrase || (file && (typed || section.password_file)));

  if (file && !phrase && wouldSign && role !== 'api') {
    phrase = unsealWallet(file, typed || readText(config, 'password_file', String(section.password_file)).trim());
    const source = typed ? 'TILLGATE_WALLET_PASSWORD' : 'the password in wallet.password_file';
    if (!phrase) throw config.mistake(['wallet', 'file'], `${source} does not open it, or the file was changed`);
  }
  const seed = phrase ? seedOfPhrase(phrase) : undefined;
  if (phrase && !seed) throw new StartupError('TILLGATE_MNEMONIC is not a valid English BIP-39 phrase.');

  const [accountKeys, ...others] = [seed && accountKeysOf(seed), file?.xpubs, section.xpubs].filter(
    (keys) => keys !== undefined,
  );
  if (accountKeys && others.some((keys) => !isSameWallet(keys, accountKeys)))
    throw config.mistake(
      ['wallet'],
      'TILLGATE_MNEMONIC, wallet.file and wallet.xpubs name different wallets. Keep one',
    );
  if (role === 'api') seed?.fill(0);
  return { accountKeys, seed: role === 'api' ? undefined : seed, wouldSign };
}

export function refusePublishedWallet(accountKeys: AccountKeys, plans: NetworkPlan[]): void {
  const main = plans.find(({ isMain }) => isMain);
  if (main && isPublishedWallet(Object.values(accountKeys))) {
    throw new StartupError(
      `The wallet comes from a well-known test phrase, so anybody could take its money, and ${main.network} is a main network. Make your own with \`tillgate init\`.`,
    );
  }
}
