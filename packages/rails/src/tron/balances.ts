// A TRON node knows no past balances, so one is worked back from the present through the blocks since.
import { inParallel, NodeUnavailable } from '../chain/nodes.ts';
import type { Block, ChainAsset, ChainReader, Holding } from '../chain/rail.ts';

const MAX_ATTEMPTS = 5;

interface Source extends Pick<ChainReader, 'head' | 'scan'> {
  assets: ChainAsset[];
  /** The most blocks to work back through. */
  maxDepth: number;
  finalBalance(address: string, currency: string): Promise<bigint>;
}

function changeIn({ transfers, spends }: Block, address: string, { currency, contract }: ChainAsset): bigint {
  let change = 0n;
  for (const transfer of transfers) {
    if (transfer.currency === currency && transfer.to === address) change += transfer.amount;
    if (transfer.currency === currency && transfer.from === address) change -= transfer.amount;
  }
  for (const { from, fee } of contract ? [] : spends) if (from === address) change -= fee;
  return change;
}

export async function balancesAt(source: Source, holdings: Holding[], height: number): Promise<bigint[]> {
  const { assets, head, scan, finalBalance, maxDepth } = source;
  const behind = (await head()) - height;
  if (behind < 0) throw new NodeUnavailable('TRON: the node is behind the blocks that were read');
  if (behind > maxDepth) throw new NodeUnavailable(`TRON: block ${height} is too old for its balances`, true);
  const wanted = new Set(holdings.map(({ address }) => address));
  const touched = new Set<string>();
  const since: Block[] = [];

  /** Keeps only what concerns these addresses, since a long audit spans many blocks. */
  async function readUpTo(end: number): Promise<void> {
    while (height + since.length < end) {
      const next = height + since.length + 1;
      const blocks = await scan(next, Math.min(end, next + 20));
      if (blocks.length === 0) throw new NodeUnavailable('TRON: the node lacks a final block');
      for (const block of blocks) {
        const transfers = block.transfers.filter(({ from, to }) => wanted.has(from) || wanted.has(to));
        const spends = block.spends.filter(({ from }) => wanted.has(from));
        for (const address of [...transfers.flatMap(({ from, to }) => [from, to]), ...spends.map(({ from }) => from)])
          touched.add(address);
        since.push({ ...block, transfers, spends });
      }
    }
  }

  async function workedBack(address: string, asset: ChainAsset): Promise<bigint> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const before = await head();
      const balance = await finalBalance(address, asset.currency);
      await readUpTo(await head());
      const changes = since.map((block) => ({ at: block.height, change: changeIn(block, address, asset) }));
      // If it changed while it was being read, there is no telling which side of the change the reading is.
      if (changes.every(({ at, change }) => at <= before || change === 0n))
        return changes.reduce((rest, { change }) => rest - change, balance);
    }
    throw new NodeUnavailable(`TRON: ${address} changes too often to be read`);
  }

  const balances = await inParallel(holdings, ({ address, currency }) => finalBalance(address, currency));
  await readUpTo(await head());
  for (const [place, { address, currency }] of holdings.entries()) {
    const asset = assets.find((each) => each.currency === currency);
    if (asset && touched.has(address)) balances[place] = await workedBack(address, asset);
  }
  return balances;
}
