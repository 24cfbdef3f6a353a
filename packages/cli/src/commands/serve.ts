import { setTimeout as sleep } from 'node:timers/promises';
import { domainToASCII } from 'node:url';
import { profiles } from '@tillgate/contract/generated/errors';
import { defaultOptions, type GatewayOptions } from '@tillgate/server/options';
import { type Command, InvalidArgumentError } from 'commander';
import { welcome } from '../first-run.ts';
import { commaList, flag, httpUrl, wholeNumber } from '../options.ts';

/** How long a signal waits for the first key, which is shown only once. */
const WELCOME_GRACE_MS = 5000;

/** Spells each host as a parsed URL does, so that the two can be compared. */
const hostList = (text: string): string[] =>
  commaList(text).map((entry) => {
    const [, host, port] = /^([^\s/:@*?#]+|\[[\da-f:.]+\])(?::(\d{1,5}))?$/i.exec(entry) ?? [];
    const hostname = domainToASCII(host ?? '');
    if (!hostname) throw new InvalidArgumentError(`Give hosts such as shop.internal or 10.0.0.5:8080, not "${entry}".`);
    return port ? `${hostname}:${Number(port)}` : hostname;
  });

async function run(flags: Partial<GatewayOptions>): Promise<void> {
  // A signal during start-up is kept until there is something whole to stop.
  const signalled = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const { startGateway } = await import('@tillgate/server');
  const running = await startGateway({ ...flags, environment: process.env });
  await Promise.race([welcome(running), signalled.then(() => sleep(WELCOME_GRACE_MS))]);
  await signalled;
  await running.stop();
  process.exit();
}

export function serve(program: Command): void {
  const defaults = defaultOptions;
  program
    .command('serve')
    .description('Run the gateway')
    .addOption(flag('--port <number>', 'the port; 0 picks a free one', defaults.port).argParser(wholeNumber(65535)))
    .addOption(flag('--host <address>', 'the address to listen on', defaults.host))
    .addOption(
      flag(
        '--data-dir <path>',
        'holds the embedded PostgreSQL, the master key and the operator token',
        defaults.dataDir,
      ),
    )
    .addOption(
      flag(
        '--postgres-bin <folder>',
        'the programs of the embedded PostgreSQL, or "bundled"; by default an installed one',
      ),
    )
    .addOption(flag('--database-url <url>', 'an external PostgreSQL 15 or later, in place of the embedded one'))
    .addOption(
      flag('--mode <mode>', 'a database keeps the mode that it was made in', defaults.mode).choices([
        'sandbox',
        'live',
      ]),
    )
    .addOption(flag('--config <file>', 'the networks, providers and processor of live mode'))
    .addOption(
      flag('--role <role>', 'serve requests, do the background work, or both', defaults.role).choices([
        'all',
        'api',
        'worker',
      ]),
    )
    .addOption(
      flag('--public-url <url>', 'where customers reach the gateway, for the links that it gives out').argParser(
        httpUrl,
      ),
    )
    .addOption(
      flag('--trusted-proxies <list>', 'addresses and ranges whose X-Forwarded-For counts', []).argParser(commaList),
    )
    .addOption(
      flag(
        '--webhook-private-hosts <list>',
        'private hosts, each with an optional :port, that may get webhooks',
        [],
      ).argParser(hostList),
    )
    .addOption(
      flag(
        '--ip-rate-limit-per-min <number>',
        'for each source address; 0 turns it off',
        defaults.ipRateLimitPerMin,
      ).argParser(wholeNumber(1e9)),
    )
    .addOption(
      flag('--error-profile <name>', 'the default shape of errors', defaults.errorProfile).choices(
        Object.keys(profiles),
      ),
    )
    .addOption(
      flag('--log-level <level>', 'the JSON log goes to standard error', defaults.logLevel).choices([
        'info',
        'warn',
        'error',
        'silent',
      ]),
    )
    .addHelpText(
      'after',
      '\nTILLGATE_OPERATOR_TOKEN and TILLGATE_MASTER_KEY (64 hex digits) are made at first start if they are not set.',
    )
    .action(run);
}
