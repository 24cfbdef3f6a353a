// Ethereum, and the networks that work as it does.
import { z } from 'zod';
import { amount, commonKeys, nodeUrls, type SecretSchema, tokenList } from '../chain/config.ts';
import type { ChainKind } from '../chain/kind.ts';
import { type EvmNetwork, networks } from './networks.ts';
import { rulesOf } from './rules.ts';

const configSchema = (secret: SecretSchema) =>
  z.strictObject({
    rpc_urls: nodeUrls(secret),
    chain_id: z.int().positive().optional(),
    ...commonKeys,
    tokens: tokenList,
    max_fee_gwei: amount.optional(),
    max_gas: z.int().min(21_000).optional(),
    stuck_after_seconds: z.number().positive().default(60),
    traces: z.enum(['debug', 'parity', 'none']).default('debug'),
  });

export const evm: ChainKind<EvmNetwork, z.output<ReturnType<typeof configSchema>>> = {
  networks,
  configSchema,

  configTemplate: ({ chainId, defaults, maxFeeGwei }) => [
    `chain_id: ${chainId}  # for a test network, give its id, and its own tokens below`,
    `confirmations: ${defaults.confirmations}`,
    `max_fee_gwei: ${maxFeeGwei}  # sending waits while gas costs more`,
    'traces: debug  # or parity; with none, coin that a contract sends is found later, by its balance',
  ],

  configure(known, section, units) {
    const chainId = section.chain_id ?? known.chainId;
    const rules = chainId === known.chainId ? known.rules : rulesOf(chainId);
    const own = {
      chainId,
      maxFeePerGas: units(['max_fee_gwei'], section.max_fee_gwei ?? String(known.maxFeeGwei), 9),
      maxGas: BigInt(section.max_gas ?? known.maxGas ?? 300_000),
      hasL1Fee: known.hasL1Fee ?? false,
      stuckAfterMs: section.stuck_after_seconds * 1000,
      traces: section.traces,
    };
    return { chainId, rules, open: async (settings) => (await import('./rail.ts')).evmRail({ ...settings, ...own }) };
  },
};
