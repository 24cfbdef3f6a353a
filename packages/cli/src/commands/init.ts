import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DEFAULT_NETWORKS } from '@tillgate/rails/presets';
import type { Command } from 'commander';
import { askSecret } from '../ask-secret.ts';
import { commaList, flag } from '../options.ts';
import { UsageError } from '../output.ts';

const WALLET_FILE = 'tillgate-wallet.json';
const MIN_PASSWORD_LENGTH = 12;

async function newPassword(): Promise<string> {
  const given = process.env.TILLGATE_WALLET_PASSWORD?.trim();
  if (!given && !process.stdin.isTTY)
    throw new UsageError('Set TILLGATE_WALLET_PASSWORD, or run this at a terminal to type a password.');
  const password = given || (await askSecret('A password for the wallet: ')).trim();
  if (password.length < MIN_PASSWORD_LENGTH)
    throw new UsageError(`The wallet's password must have at least ${MIN_PASSWORD_LENGTH} characters.`);
  if (!given && (await askSecret('The same again: ')).trim() !== password)
    throw new UsageError('The two passwords differ.');
  return password;
}

async function run(flags: { config: string; networks: string[]; restore?: boolean }): Promise<void> {
  const { addressDeriver, knownNetworks, newPhrase, seedOfPhrase } = await import('@tillgate/rails/chain');
  const { sealWallet } = await import('@tillgate/server/setup');
  const { configTemplate } = await import('../config-template.ts');
  const names = [...new Set(flags.networks.map((name) => name.toUpperCase()))];
  const networks = names.flatMap((name) => knownNetworks[name] ?? []);
  if (names.length === 0 || networks.length < names.length)
    throw new UsageError(`Choose --networks from ${Object.keys(knownNetworks).join(', ')}.`);
  const walletPath = join(dirname(flags.config), WALLET_FILE);
  const taken = [flags.config, walletPath].find(existsSync);
  if (taken)
    throw new UsageError(
      `${taken} exists, and is never overwritten. Move it away, or choose another folder with --config.`,
    );

  const typed = (): Promise<string> | string => (process.stdin.isTTY ? askSecret('The recovery phrase: ') : '');
  const phrase = flags.restore ? process.env.TILLGATE_MNEMONIC || (await typed()) : newPhrase();
  if (!seedOfPhrase(phrase))
    throw new UsageError('Give a valid English BIP-39 phrase, in TILLGATE_MNEMONIC or at a terminal.');
  const wallet = sealWallet(phrase, await newPassword());
  mkdirSync(dirname(flags.config), { recursive: true });
  writeFileSync(walletPath, `${JSON.stringify(wallet, null, 2)}\n`, { flag: 'wx', mode: 0o600, flush: true });
  writeFileSync(flags.config, configTemplate(networks, WALLET_FILE), { flag: 'wx' });

  const derive = addressDeriver(wallet.xpubs);
  const recovery = [
    '',
    'The recovery phrase is shown this once. Write it down and keep it offline: whoever has it has the money.',
    '',
    `  ${phrase}`,
  ];
  const lines = [
    `Wrote ${flags.config} and ${walletPath}.`,
    ...(flags.restore ? [] : recovery),
    '',
    "Send each hot wallet some of its network's coin, for fees:",
    '',
    ...networks.map(({ network, rules }) => `  ${network.padEnd(9)} ${derive(rules.family, 0)}`),
    '',
    `Then set ${names.map((name) => `${name}_RPC_URL`).join(', ')} and TILLGATE_WALLET_PASSWORD, and run:`,
    '',
    `  tillgate doctor --config ${flags.config}`,
    `  tillgate serve --mode live --config ${flags.config}`,
  ];
  console.log(lines.join('\n'));
}

export function init(program: Command): void {
  program
    .command('init')
    .description('Write a live config and a new encrypted wallet, and show its recovery phrase once')
    .addOption(flag('--config <file>', 'the config to write; the wallet goes beside it', 'tillgate.yaml'))
    .option('--networks <list>', 'the networks to serve', commaList, DEFAULT_NETWORKS)
    .option('--restore', 'encrypt a phrase that you have, from TILLGATE_MNEMONIC or the terminal')
    .addHelpText('after', "\nThe wallet's password is TILLGATE_WALLET_PASSWORD, or else is asked for.")
    .action(run);
}
