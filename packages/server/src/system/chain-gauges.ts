import type { ChainRail } from '@tillgate/rails/chain';
import { readCursor } from '../deposits/index.ts';
import type { Gateway } from '../gateway.ts';
import { formatUnits } from '../ledger/index.ts';
import { withDeadline } from '../runtime/deadline.ts';
import type { Gauge } from '../runtime/meters.ts';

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
export async function chainGauges({ chains, database }: Gateway): Promise<Gauge[]> {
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
