import type { Client, Schemas } from '@tillgate/client';
import { type Command, InvalidArgumentError } from 'commander';
import { commaList, type OperatorFlags, operatorClient, operatorCommand, wholeNumber } from '../options.ts';
import { printRecord, printTable, UsageError } from '../output.ts';

type Changes = Parameters<Client['operator']['merchants']['update']>[1];

function assetOf(text: string): Schemas['AssetInput'] {
  const [, currency, network] = /^(\w+):(\w+)$/.exec(text) ?? [];
  if (!currency || !network) throw new InvalidArgumentError('Give each asset as CURRENCY:NETWORK, such as USDT:ETH.');
  return { currency, network };
}

function limitsOf(text: string): Schemas['AssetLimitInput'][] {
  return commaList(text === 'none' ? '' : text).map((item) => {
    const [asset = '', amount] = item.split('=');
    if (!amount)
      throw new InvalidArgumentError(
        'Give each limit as CURRENCY:NETWORK=AMOUNT, such as USDT:ETH=1000, or say "none".',
      );
    return { ...assetOf(asset), amount };
  });
}

const numberOrNone = (text: string): number | 'null' => (text === 'none' ? 'null' : wholeNumber()(text));

/** The flags are the API's fields, in camel case. */
function changesOf({ url: _url, dataDir: _dataDir, json: _json, ...flags }: OperatorFlags): Changes {
  const entries = Object.entries(flags).map(([name, value]) => [
    name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    value === 'null' ? null : value,
  ]);
  if (entries.length === 0) throw new UsageError('Say what to change. See tillgate merchants update --help.');
  return Object.fromEntries(entries);
}

export function merchants(program: Command): void {
  const group = program.command('merchants').description('Make, list and change merchants');

  operatorCommand(group, 'list', 'List merchants').action((flags: OperatorFlags) =>
    printTable(flags, operatorClient(flags).operator.merchants.list({ order: 'asc', limit: 200 }), [
      'id',
      'name',
      'status',
      'country',
      'created_at',
    ]),
  );

  operatorCommand(group, 'create <name>', 'Make a merchant')
    .option('--country <code>', 'ISO 3166-1 alpha-2')
    .action(async (name: string, flags: OperatorFlags & { country?: string }) =>
      printRecord(flags, await operatorClient(flags).operator.merchants.create({ name, country: flags.country })),
    );

  operatorCommand(group, 'show <merchant-id>', "Show a merchant's settings").action(
    async (id: string, flags: OperatorFlags) =>
      printRecord(flags, await operatorClient(flags).operator.merchants.get(id)),
  );

  operatorCommand(group, 'update <merchant-id>', 'Change a merchant; a list replaces the old one')
    .option('--name <name>', 'the name that customers see')
    .option('--status <status>', 'active, suspended, banned or disabled')
    .option('--country <code>', 'ISO 3166-1 alpha-2, or "none"', (text) => (text === 'none' ? 'null' : text))
    .option('--fee-bps <number>', 'the fee on payments taken, in hundredths of a percent', wholeNumber())
    .option('--pay-in-assets <list>', 'such as USDT:ETH,USDT:TRON, or "all"', (text) =>
      text === 'all' ? 'null' : commaList(text).map(assetOf),
    )
    .option('--daily-caps <list>', 'such as USDT:ETH=10000,TRX:TRON=500, or "none"', limitsOf)
    .option('--approval-thresholds <list>', 'as for --daily-caps', limitsOf)
    .option('--max-open-addresses <number>', 'the most invoices that may be open at once', wholeNumber())
    .option('--max-keys <number>', 'the most keys that may be active at once', wholeNumber())
    .option('--max-deposit-addresses <number>', 'the most deposit addresses that the merchant may make', wholeNumber())
    .option('--max-open-offers <number>', 'the most offers that may be open at once', wholeNumber())
    .option(
      '--max-open-matches <number>',
      'the most matched payments that the merchant may have open at once as the payer',
      wholeNumber(),
    )
    .option('--max-market-share <percent>', 'how much of a market its open matched payments may hold', wholeNumber())
    .option('--max-webhook-endpoints <number>', 'the most webhook endpoints that the merchant may have', wholeNumber())
    .option('--rate-limit-per-min <number>', 'requests a minute across all of its keys, or "none"', numberOrNone)
    .option('--kyc-threshold <cents>', 'above this a customer needs KYC, or "none"', numberOrNone)
    .action(async (id: string, flags: OperatorFlags) =>
      printRecord(flags, await operatorClient(flags).operator.merchants.update(id, changesOf(flags))),
    );
}
