// What a kind of chain tells the gateway. Each kind is one folder, which exports one `ChainKind`.
import type { z } from 'zod';
import type { NetworkSection, SecretSchema } from './config.ts';
import type { LiveRail, LiveSettings, NetworkRules } from './rail.ts';

/** What a node calls its chain. */
export type ChainId = number | string;

/** The least withdrawal and its fee, in coins. */
export type DefaultLimits = [minimum: string, fee: string];

export interface KnownNetwork {
  /** Its name in the API and the config. */
  network: string;
  /** As wallets and exchanges name it. */
  displayName: string;
  /** What they add to that name for a token, if anything. */
  tokenStandard?: string;
  /** The id of the main chain, on which real money is at stake. */
  chainId: ChainId;
  /** The rules of the main chain, which the sandbox imitates. */
  rules: NetworkRules;
  coin: { currency: string; decimals: number };
  tokens: Record<string, { contract: string; decimals: number }>;
  /** The limits of a token suit one that is worth about a dollar. A network that cannot have tokens has none. */
  defaults: { confirmations: number; pollIntervalMs: number; coin: DefaultLimits; token?: DefaultLimits };
  /** `payer` is the address from which simulated deposits come. */
  sandbox: { payer: string; txHashPrefix: string; minCoinAmount: bigint };
}

/** A network as the config describes it, which may be a test chain with other rules. */
export interface ConfiguredNetwork {
  chainId: ChainId;
  rules: NetworkRules;
  /** Imports the rail only when it is called, because a rail's libraries are slow to load. */
  open(settings: LiveSettings): Promise<LiveRail>;
}

/** Reads the amount that a key of the network's section gives, or throws an error that names the key. */
export type ReadUnits = (key: string[], text: string, decimals: number) => bigint;

/** A kind is only ever given its own networks, and sections that its own schema has read. */
export interface ChainKind<
  Network extends KnownNetwork = KnownNetwork,
  Section extends NetworkSection = NetworkSection,
> {
  networks: Network[];
  configSchema(secret: SecretSchema): z.ZodType<Section>;
  /** The optional keys that `tillgate init` writes as comments, above those of the assets. */
  configTemplate(known: Network): string[];
  configure(known: Network, section: Section, units: ReadUnits): ConfiguredNetwork;
}
