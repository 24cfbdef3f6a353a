import { z } from 'zod';
import { amount, commonKeys, nodeUrls, type SecretSchema, tokenList } from '../chain/config.ts';
import type { ChainKind } from '../chain/kind.ts';
import { networks, type TronNetwork } from './networks.ts';

const configSchema = (secret: SecretSchema) =>
  z.strictObject({
    rpc_urls: nodeUrls(secret),
    chain_id: z.int().positive().optional(),
    ...commonKeys,
    tokens: tokenList,
    api_key: secret.optional(),
    requests_per_second: z.number().positive().default(10),
    fee_limit: amount.default('100'),
    expiry_seconds: z.int().min(6).max(86_000).default(600),
  });

export const tron: ChainKind<TronNetwork, z.output<ReturnType<typeof configSchema>>> = {
  networks,
  configSchema,

  configTemplate: ({ defaults }) => [
    `confirmations: ${defaults.confirmations}`,
    'api_key: { env: TRON_API_KEY }  # for TronGrid',
    'fee_limit: 100  # the most TRX that one transfer may burn',
  ],

  configure(known, section, units) {
    const chainId = section.chain_id ?? known.chainId;
    const rules = chainId === known.chainId ? known.rules : { ...known.rules, explorerUrl: undefined };
    const own = {
      chainId,
      apiKey: section.api_key,
      requestsPerSecond: section.requests_per_second,
      feeLimit: units(['fee_limit'], section.fee_limit, known.coin.decimals),
      expiryMs: section.expiry_seconds * 1000,
    };
    return { chainId, rules, open: async (settings) => (await import('./rail.ts')).tronRail({ ...settings, ...own }) };
  },
};
