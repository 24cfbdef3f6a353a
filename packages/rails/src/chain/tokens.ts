// ERC-20 and TRC-20 are one standard. Hex here has no `0x`, and an account is its 40 hex digits.
import type { AccountSpelling } from './accounts.ts';
import type { ChainAsset, ChainTransfer, Defect } from './rail.ts';

const TRANSFER_TOPIC = 'ddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef';

export interface TokenLog {
  address: string;
  topics?: string[];
  data?: string;
}

const word = (hex: string): string => hex.padStart(64, '0');
const bare = (hex: string): string => hex.replace(/^0x/, '').toLowerCase();

export const balanceCall = (account: string): string => `70a08231${word(account)}`;
export const transferCall = (account: string, amount: bigint): string =>
  `a9059cbb${word(account)}${word(amount.toString(16))}`;

/** The number in a call's first word. Undefined if it returned nothing, as an address without code does. */
export const numberIn = (hex = ''): bigint | undefined =>
  bare(hex) ? BigInt(`0x${bare(hex).slice(0, 64)}`) : undefined;

export function contractOf(assets: ChainAsset[], currency: string): string | null {
  const asset = assets.find((each) => each.currency === currency);
  if (!asset) throw new Error(`This network has no asset ${currency}`);
  return asset.contract;
}

/** Reads a successful transaction's logs. A token is known by its contract, never by its name. */
export function tokenReader(
  { accountOf, addressIn }: AccountSpelling,
  assets: ChainAsset[],
): (txHash: string, logs: TokenLog[]) => ChainTransfer[] {
  const currencies = new Map(
    assets.flatMap(({ contract, currency }) => (contract ? [[accountOf(contract), currency]] : [])),
  );
  return (txHash, logs) =>
    logs.flatMap(({ address, topics: [topic = '', from, to] = [], data }) => {
      const currency = currencies.get(bare(address).slice(-40));
      const amount = currency && bare(topic) === TRANSFER_TOPIC && numberIn(data);
      return currency && amount && from && to
        ? [{ txHash, currency, from: addressIn(from), to: addressIn(to), amount }]
        : [];
    });
}

/** Wrong decimals would scale every amount by a power of ten. */
export async function inspectTokens(
  assets: ChainAsset[],
  call: (contract: string, data: string) => Promise<bigint | undefined>,
): Promise<Defect[]> {
  const defects: Defect[] = [];
  for (const { currency, contract, decimals } of assets) {
    if (!contract) continue;
    const found = await call(contract, '313ce567');
    if (found === BigInt(decimals)) continue;
    const message =
      found === undefined
        ? `there is no token at ${contract} on this chain. List this chain's own under tokens, or give tokens: {} for none`
        : `the contract has ${found} decimals, not ${decimals}`;
    defects.push({ key: ['tokens', currency], message });
  }
  return defects;
}
