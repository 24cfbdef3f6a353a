// Flags that several commands share, and the parsers of their values.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Client, createClient } from '@tillgate/client';
import { toUri } from '@tillgate/contract/uri';
import { defaultOptions, OPERATOR_TOKEN_FILE } from '@tillgate/server/options';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { UsageError } from './output.ts';

export interface OperatorFlags {
  url: string;
  dataDir: string;
  json?: boolean;
}

/** A flag that can also be set by the `TILLGATE_*` variable of the same name. */
export function flag(flags: string, description: string, fallback?: unknown): Option {
  const option = new Option(flags, description);
  return option.env(`TILLGATE_${option.name().toUpperCase().replaceAll('-', '_')}`).default(fallback);
}

export const wholeNumber =
  (max = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    if (!/^\d+$/.test(text) || Number(text) > max)
      throw new InvalidArgumentError(`Give a whole number${max < Number.MAX_SAFE_INTEGER ? ` up to ${max}` : ''}.`);
    return Number(text);
  };

export const commaList = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

export function httpUrl(text: string): string {
  const uri = toUri(text);
  if (!uri || !/^https?:\/\//i.test(uri))
    throw new InvalidArgumentError('Give a URL that starts with http:// or https://.');
  return uri;
}

const urlFlag = (): Option =>
  flag('--url <url>', 'the gateway', `http://${defaultOptions.host}:${defaultOptions.port}`).argParser(httpUrl);

/** Adds a subcommand that talks to a running gateway as its operator. */
export function operatorCommand(parent: Command, nameAndArguments: string, description: string): Command {
  return parent
    .command(nameAndArguments)
    .description(description)
    .addOption(urlFlag())
    .addOption(
      flag(
        '--data-dir <path>',
        'where the operator token is, unless TILLGATE_OPERATOR_TOKEN is set',
        defaultOptions.dataDir,
      ),
    )
    .option('--json', 'print JSON');
}

/** The token is never a flag, which other users of the machine could read. */
export function operatorToken({ dataDir }: OperatorFlags): string {
  const file = join(dataDir, OPERATOR_TOKEN_FILE);
  const token = process.env.TILLGATE_OPERATOR_TOKEN || (existsSync(file) && readFileSync(file, 'utf8'));
  if (!token)
    throw new UsageError(
      `There is no operator token in ${file}. Set TILLGATE_OPERATOR_TOKEN, or give the gateway's --data-dir.`,
    );
  return token.trim();
}

export function operatorClient(flags: OperatorFlags): Client {
  return createClient({ baseUrl: flags.url, apiKey: operatorToken(flags), maxRetries: 1, attemptTimeoutMs: 600_000 });
}

export interface MerchantFlags {
  url: string;
  apiKey?: string;
}

/** Adds a subcommand that talks to a running gateway with a merchant's key. */
export const merchantCommand = (parent: Command, nameAndArguments: string, description: string): Command =>
  parent
    .command(nameAndArguments)
    .description(description)
    .addOption(urlFlag())
    .addOption(flag('--api-key <secret>', "the key's secret"));

export function merchantClient({ url, apiKey }: MerchantFlags): Client {
  if (!apiKey) throw new UsageError("Set TILLGATE_API_KEY to a key's secret, or pass --api-key.");
  return createClient({ baseUrl: url, apiKey, sign: true });
}
