import type { ChainRail } from '@tillgate/rails/chain';
import { readCursor } from '../../platform/chains/index.ts';
import { formatUnits } from '../../platform/ledger/index.ts';
import { withDeadline } from '../../platform/runtime/deadline.ts';
import type { Gauge } from '../../platform/runtime/meters.ts';
import type { Deps } from './deps.ts';

const NODE_WITHIN_MS = 3000;

async function askNode(rail: ChainRail, scannedHeight: number): Promise<Gauge[]> {
  const { network } = rail;
  const head = await rail.head();
  const holdings = await rail.holdings([rail.hotWallet], head);
  return [
    {
      name: 'scanner_lag_blocks',
      help: 'Blocks that the node has and the scanner has not booked',
      labels: { network },
      value: Math.max(0, head - scannedHeight),
    },
    ...rail.assets.map(({ currency, decimals }) => ({
      name: 'hot_wallet_balance',
      help: "The hot wallet's coins on the chain",
      labels: { network, currency },
      value: Number(formatUnits(holdings.get(currency) ?? 0n, decimals)),
    })),
  ];
}

/** A node that is down costs only its own network's gauges. */
export async function chainGauges({ chains, database }: Deps): Promise<Gauge[]> {
  const byNetwork = chains.rails.map(async (rail): Promise<Gauge[]> => {
    const cursor = await readCursor(database.query, rail.network);
    const found = await withDeadline(askNode(rail, cursor?.height ?? 0), NODE_WITHIN_MS, () => undefined).catch(
      () => [],
    );
    const labels = { network: rail.network };
    return [{ name: 'node_up', help: 'Whether a node answered', labels, value: Number(found.length > 0) }, ...found];
  });
  return (await Promise.all(byNetwork)).flat();
}
