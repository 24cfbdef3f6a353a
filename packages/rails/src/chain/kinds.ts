import { evm } from '../evm/index.ts';
import { tron } from '../tron/index.ts';
import type { AddressFamily, AddressScheme, ParsedAddress } from './addresses.ts';
import type { ChainKind, KnownNetwork } from './kind.ts';

/** Add a new kind at the end: a wallet file's seal covers its keys in this order. */
const KINDS: ChainKind[] = [evm, tron];

export const knownNetworks: Record<string, KnownNetwork & { kind: ChainKind }> = Object.fromEntries(
  KINDS.flatMap((kind) => kind.networks.map((known) => [known.network, { ...known, kind }])),
);

/** One for each family, as its main chain spells addresses. */
export const addressSchemes: AddressScheme[] = [
  ...new Map(Object.values(knownNetworks).map(({ rules }) => [rules.family, rules])).values(),
];

export function schemeOf(family: AddressFamily, schemes = addressSchemes): AddressScheme {
  const scheme = schemes.find((each) => each.family === family);
  if (!scheme) throw new Error(`No network has addresses of the family ${family}`);
  return scheme;
}

/** Reads an address of a family's main chain. A rail's own `parseAddress` follows the chain that it is on. */
export const parseAddress = (family: AddressFamily, text: string): ParsedAddress => schemeOf(family).parseAddress(text);
