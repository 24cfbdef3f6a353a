import { knownNetworks } from '@tillgate/rails/chain';
import { networkDefaults } from '@tillgate/server/setup';

function sectionOf(network: string): string[] {
  const { confirmations, coin, token, maxFeeGwei } = networkDefaults[network] ?? {};
  const tokens = Object.keys(knownNetworks[network]?.tokens ?? {});
  const own = maxFeeGwei
    ? [
        `max_fee_gwei: ${maxFeeGwei}  # sending waits while gas costs more`,
        'traces: debug  # or parity; with none, coin that a contract sends is found later, by its balance',
      ]
    : ['api_key: { env: TRON_API_KEY }  # for TronGrid', 'fee_limit: 100  # the most TRX that one transfer may burn'];
  const chainId = knownNetworks[network]?.chainId;
  const optional = [
    ...(chainId ? [`chain_id: ${chainId}  # for a test network, give its id, and its own tokens below`] : []),
    `confirmations: ${confirmations}`,
    ...own,
    `coin: { min_amount: ${coin?.[0]}, withdrawal_fee: ${coin?.[1]} }`,
    'tokens:  # if given, only those listed are served',
    ...tokens.map((currency) => `  ${currency}: { min_amount: ${token?.[0]}, withdrawal_fee: ${token?.[1]} }`),
  ];
  return [`  ${network}:`, `    rpc_urls: [{ env: ${network}_RPC_URL }]`, ...optional.map((line) => `    # ${line}`)];
}

export function configTemplate(networks: string[], walletFile: string): string {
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
