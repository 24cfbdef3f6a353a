import { NodeUnavailable } from './nodes.ts';
import type { ChainAsset, ChainReader } from './rail.ts';

/** `holdings`, for a rail that reads balances one address at a time. */
export const holdingsFrom =
  (assets: ChainAsset[], balancesAt: NonNullable<ChainReader['balancesAt']>): ChainReader['holdings'] =>
  async (addresses, height) => {
    const holdings = addresses.flatMap((address) => assets.map(({ currency }) => ({ address, currency })));
    const balances = await balancesAt(holdings, height);
    const totals = new Map<string, bigint>();
    for (const [place, { currency }] of holdings.entries()) {
      const balance = balances[place];
      if (balance === undefined) throw new NodeUnavailable(`the node gave no balance of ${currency}`);
      totals.set(currency, (totals.get(currency) ?? 0n) + balance);
    }
    return totals;
  };
