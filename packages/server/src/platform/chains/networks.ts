// The config's `networks` section, and the rails that it describes.
import {
  type AddressFamily,
  type ChainAsset,
  knownNetworks,
  type LiveRail,
  type LiveSettings,
  parseAddress,
} from '@tillgate/rails/chain';
import { z } from 'zod';
import { parseUnits } from '../ledger/index.ts';
import type { Config } from '../runtime/config.ts';
import { DEFAULTS, type NetworkDefaults, TRON_MAIN_CHAIN_ID } from './network-defaults.ts';

/** What a rail needs of the wallet. */
export type Signer = Pick<LiveSettings, 'hotWallet' | 'keyAt' | 'canSign'>;

export interface NetworkPlan {
  network: string;
  family: AddressFamily;
  /** Real money is at stake on it. */
  isMain: boolean;
  nodeCount: number;
  open(signer: Signer): Promise<LiveRail>;
}

const MAIN_CHAIN_IDS = [TRON_MAIN_CHAIN_ID, ...Object.values(knownNetworks).map(({ chainId }) => chainId)];
const SWEEP_MIN_IN_FEES = 20n;

const NOT_AN_AMOUNT = 'give a plain decimal number, in quotes if it has over 15 digits, such as "0.5"';
const amount = z
  .union(
    [z.string(), z.number().refine((number) => Number(number.toPrecision(15)) === number, NOT_AN_AMOUNT)],
    NOT_AN_AMOUNT,
  )
  .transform(String);
const limits = { min_amount: amount.optional(), withdrawal_fee: amount.optional(), sweep_min: amount.optional() };
const token = z.strictObject({
  contract: z.string("give the contract's address, in quotes").optional(),
  decimals: z.int().min(0).max(36).optional(),
  ...limits,
});

function schemaOf(config: Config) {
  const url = z.unknown().transform((given, context) => {
    const text = typeof given === 'string' ? { data: given.trim(), error: undefined } : config.secret.safeParse(given);
    if (text.data && /^https?:\/\//i.test(text.data) && URL.canParse(text.data)) return text.data;
    context.addIssue(text.error?.issues[0]?.message ?? 'give a URL that starts with http:// or https://');
    return z.NEVER;
  });
  const common = {
    rpc_urls: z
      .array(url, 'give a list of node URLs, such as [https://node.example]')
      .min(1, 'give at least one node URL'),
    chain_id: z.int().positive().optional(),
    confirmations: z.int().min(1).max(1000).optional(),
    poll_interval_ms: z.int().min(10).max(600_000).optional(),
    coin: z.strictObject(limits).prefault({}),
    tokens: z.record(z.string(), token.nullable()).optional(),
  };
  const evm = z.strictObject({
    ...common,
    max_fee_gwei: amount.optional(),
    max_gas: z.int().min(21_000).optional(),
    stuck_after_seconds: z.number().positive().default(60),
    traces: z.enum(['debug', 'parity', 'none']).default('debug'),
  });
  const tron = z.strictObject({
    ...common,
    api_key: config.secret.optional(),
    requests_per_second: z.number().positive().default(10),
    fee_limit: amount.default('100'),
    expiry_seconds: z.int().min(6).max(86_000).default(600),
  });
  const networks = Object.entries(knownNetworks).map(
    ([name, { family }]): [string, z.ZodType<z.output<typeof evm | typeof tron> | undefined>] => [
      name,
      (family === 'evm' ? evm : tron).optional(),
    ],
  );
  const misnamed = (name: string): boolean => !Object.hasOwn(knownNetworks, name);
  return z
    .record(z.string(), z.unknown())
    .superRefine((given, context) => {
      for (const name of Object.keys(given).filter(misnamed))
        context.addIssue({
          code: 'custom',
          path: [name],
          message: `unknown network; choose from ${Object.keys(knownNetworks).join(', ')}`,
        });
    })
    .pipe(z.object(Object.fromEntries(networks)))
    .default({});
}

type Section = NonNullable<z.output<ReturnType<typeof schemaOf>>[string]>;

function planOf(config: Config, network: string, section: Section): NetworkPlan {
  const known = knownNetworks[network] as (typeof knownNetworks)[string];
  const defaults = DEFAULTS[network] as NetworkDefaults;
  const mistake = (key: string[], message: string): Error => config.mistake(['networks', network, ...key], message);

  function units(key: string[], text: string, decimals: number): bigint {
    const value = parseUnits(text, decimals);
    if (value === undefined) throw mistake(key, `give a plain decimal number with at most ${decimals} decimals`);
    return value;
  }

  function priced(key: string[], given: Section['coin'], decimals: number, [minimum, fee]: [string, string]) {
    const minAmount = units([...key, 'min_amount'], given.min_amount ?? minimum, decimals);
    const withdrawalFee = units([...key, 'withdrawal_fee'], given.withdrawal_fee ?? fee, decimals);
    // The coin's own fee shows whether a sweep of it is worthwhile. A token's has to be judged by this figure alone.
    const worthwhile = key[0] === 'coin' ? minAmount : SWEEP_MIN_IN_FEES * (parseUnits(fee, decimals) ?? 0n);
    const sweepMin =
      given.sweep_min === undefined ? worthwhile : units([...key, 'sweep_min'], given.sweep_min, decimals);
    return { decimals, minAmount, withdrawalFee, sweepMin };
  }

  const assets: ChainAsset[] = [
    { ...known.coin, contract: null, ...priced(['coin'], section.coin, known.coin.decimals, defaults.coin) },
  ];
  for (const [currency, listed] of Object.entries(section.tokens ?? known.tokens)) {
    const key = ['tokens', currency];
    const given: z.output<typeof token> = { ...known.tokens[currency], ...listed };
    if (!/^[A-Z0-9]{2,16}$/.test(currency)) throw mistake(key, 'name a token with 2 to 16 capitals or digits');
    if (given.contract === undefined || given.decimals === undefined)
      throw mistake(key, 'give its contract and its decimals');
    const parsed = parseAddress(known.family, given.contract);
    if ('problem' in parsed) throw mistake([...key, 'contract'], parsed.problem);
    if (assets.some((asset) => asset.contract === parsed.address || asset.currency === currency))
      throw mistake(key, 'another asset of this network has the same name or contract');
    assets.push({ currency, contract: parsed.address, ...priced(key, given, given.decimals, defaults.token) });
  }

  const chainId = section.chain_id ?? known.chainId ?? TRON_MAIN_CHAIN_ID;
  const { confirmations = defaults.confirmations, poll_interval_ms: pollIntervalMs = defaults.pollIntervalMs } =
    section;
  const common = { network, chainId, confirmations, pollIntervalMs, assets, urls: section.rpc_urls };
  const plan = {
    network,
    family: known.family,
    isMain: MAIN_CHAIN_IDS.includes(chainId),
    nodeCount: common.urls.length,
  };
  if ('fee_limit' in section) {
    const own = {
      apiKey: section.api_key,
      requestsPerSecond: section.requests_per_second,
      feeLimit: units(['fee_limit'], section.fee_limit, known.coin.decimals),
      expiryMs: section.expiry_seconds * 1000,
    };
    return {
      ...plan,
      open: async (signer) => (await import('@tillgate/rails/tron')).tronRail({ ...common, ...own, ...signer }),
    };
  }
  const own = {
    maxFeePerGas: units(['max_fee_gwei'], section.max_fee_gwei ?? String(defaults.maxFeeGwei), 9),
    maxGas: BigInt(section.max_gas ?? defaults.maxGas ?? 300_000),
    stuckAfterMs: section.stuck_after_seconds * 1000,
    traces: section.traces,
  };
  return {
    ...plan,
    open: async (signer) => (await import('@tillgate/rails/evm')).evmRail({ ...common, ...own, ...signer }),
  };
}

export function readNetworks(config: Config): NetworkPlan[] {
  return Object.entries(config.section('networks', schemaOf(config))).flatMap(([network, section]) =>
    section ? [planOf(config, network, section)] : [],
  );
}
