// The config's `networks` section, and the rails that it describes.
import {
  type ChainAssets,
  type DefaultLimits,
  type KnownNetwork,
  knownNetworks,
  type LiveRail,
  type LiveSettings,
  type NetworkRules,
  type NetworkSection,
  type ReadUnits,
  type TokenSection,
} from '@tillgate/rails/chain';
import { z } from 'zod';
import { parseUnits } from '../ledger/index.ts';
import type { Config } from '../runtime/config.ts';
import { required } from '../runtime/required.ts';

/** What a rail needs of the wallet. */
export type Signer = Pick<LiveSettings, 'hotWallet' | 'keyAt' | 'canSign'>;

export interface NetworkPlan {
  network: string;
  rules: NetworkRules;
  /** Real money is at stake on it. */
  isMain: boolean;
  nodeCount: number;
  open(signer: Signer): Promise<LiveRail>;
}

const NETWORKS = Object.values(knownNetworks);
const SWEEP_MIN_IN_FEES = 20n;

function schemaOf({ secret }: Config) {
  const sections = NETWORKS.map(({ network, kind }) => [network, kind.configSchema(secret).optional()] as const);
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
    .pipe(z.object(Object.fromEntries(sections)))
    .default({});
}

function assetsOf(
  { coin, tokens, defaults, rules }: KnownNetwork,
  section: NetworkSection,
  units: ReadUnits,
  mistake: (key: string[], message: string) => Error,
): ChainAssets {
  function priced(key: string[], given: NetworkSection['coin'], decimals: number, [minimum, fee]: DefaultLimits) {
    const minAmount = units([...key, 'min_amount'], given.min_amount ?? minimum, decimals);
    const withdrawalFee = units([...key, 'withdrawal_fee'], given.withdrawal_fee ?? fee, decimals);
    // The coin's own fee shows whether a sweep of it is worthwhile. A token's has to be judged by this figure alone.
    const worthwhile = key[0] === 'coin' ? minAmount : SWEEP_MIN_IN_FEES * (parseUnits(fee, decimals) ?? 0n);
    const sweepMin =
      given.sweep_min === undefined ? worthwhile : units([...key, 'sweep_min'], given.sweep_min, decimals);
    return { decimals, minAmount, withdrawalFee, sweepMin };
  }

  const assets: ChainAssets = [
    { ...coin, contract: null, ...priced(['coin'], section.coin, coin.decimals, defaults.coin) },
  ];
  for (const [currency, listed] of Object.entries(section.tokens ?? tokens)) {
    const key = ['tokens', currency];
    const given: TokenSection = { ...tokens[currency], ...listed };
    if (!/^[A-Z0-9]{2,16}$/.test(currency)) throw mistake(key, 'name a token with 2 to 16 capitals or digits');
    if (given.contract === undefined || given.decimals === undefined)
      throw mistake(key, 'give its contract and its decimals');
    const parsed = rules.parseAddress(given.contract);
    if ('problem' in parsed) throw mistake([...key, 'contract'], parsed.problem);
    if (assets.some((asset) => asset.contract === parsed.address || asset.currency === currency))
      throw mistake(key, 'another asset of this network has the same name or contract');
    assets.push({
      currency,
      contract: parsed.address,
      ...priced(key, given, given.decimals, required(defaults.token)),
    });
  }
  return assets;
}

function planOf(config: Config, { kind, ...known }: (typeof NETWORKS)[number], section: NetworkSection): NetworkPlan {
  const { network, defaults } = known;
  const mistake = (key: string[], message: string): Error => config.mistake(['networks', network, ...key], message);
  const units: ReadUnits = (key, text, decimals) => {
    const value = parseUnits(text, decimals);
    if (value === undefined) throw mistake(key, `give a plain decimal number with at most ${decimals} decimals`);
    return value;
  };

  const settings = {
    network,
    urls: section.rpc_urls,
    confirmations: section.confirmations ?? defaults.confirmations,
    pollIntervalMs: section.poll_interval_ms ?? defaults.pollIntervalMs,
    assets: assetsOf(known, section, units, mistake),
  };
  const { chainId, rules, open } = kind.configure(known, section, units);
  return {
    network,
    rules,
    isMain: NETWORKS.some((main) => main.chainId === chainId),
    nodeCount: settings.urls.length,
    open: (signer) => open({ ...settings, rules, ...signer }),
  };
}

export function readNetworks(config: Config): NetworkPlan[] {
  const sections = config.section('networks', schemaOf(config));
  return NETWORKS.flatMap((known) => {
    const section = sections[known.network];
    return section ? [planOf(config, known, section)] : [];
  });
}
