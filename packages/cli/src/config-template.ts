import type { ChainKind, DefaultLimits, KnownNetwork } from '@tillgate/rails/chain';

type Network = KnownNetwork & { kind: ChainKind };

const limits = ([minimum, fee]: DefaultLimits): string => `{ min_amount: ${minimum}, withdrawal_fee: ${fee} }`;

function sectionOf({ kind, ...known }: Network): string[] {
  const { network, tokens, defaults } = known;
  const optional = [...kind.configTemplate(known), `coin: ${limits(defaults.coin)}`];
  if (defaults.token) {
    optional.push('tokens:  # if given, only those listed are served');
    for (const currency of Object.keys(tokens)) optional.push(`  ${currency}: ${limits(defaults.token)}`);
  }
  return [`  ${network}:`, `    rpc_urls: [{ env: ${network}_RPC_URL }]`, ...optional.map((line) => `    # ${line}`)];
}

export function configTemplate(networks: Network[], walletFile: string): string {
  return [
    "# Tillgate's live config. A line that is commented out shows an optional key, with its default if it has one.",
    '# `tillgate doctor` checks this file.',
    '',
    'wallet:',
    '  # A worker opens it with TILLGATE_WALLET_PASSWORD, or with the password in password_file.',
    '  # With neither, the gateway is watch-only.',
    `  file: ${JSON.stringify(walletFile)}`,
    '  # password_file: /run/secrets/wallet-password',
    '',
    '# Nodes are tried in order. Each is a URL, or { env: NAME } or { file: path } if its URL holds a key.',
    'networks:',
    ...networks.flatMap(sectionOf),
    '',
  ].join('\n');
}
