// A TRON node knows no past balances, so one is worked back from the present through the blocks since.
import { inParallel, NodeUnavailable } from '../chain/nodes.ts';
import type { Block, ChainAsset, ChainReader } from '../chain/rail.ts';

const MAX_ATTEMPTS = 5;

interface Source extends Pick<ChainReader, 'head' | 'scan'> {
  assets: ChainAsset[];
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

export async function holdingsAt(source: Source, addresses: string[], height: number): Promise<Map<string, bigint>> {
  const { assets, head, scan, finalBalance } = source;
  if ((await head()) < height) throw new NodeUnavailable('TRON: the node is behind the blocks that were read');
  const wanted = new Set(addresses);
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

  const pairs = addresses.flatMap((address) => assets.map((asset) => ({ address, asset })));
  const balances = await inParallel(pairs, ({ address, asset }) => finalBalance(address, asset.currency));
  await readUpTo(await head());
  const totals = new Map<string, bigint>();
  for (const [place, { address, asset }] of pairs.entries()) {
    const balance = touched.has(address) ? await workedBack(address, asset) : (balances[place] as bigint);
    totals.set(asset.currency, (totals.get(asset.currency) ?? 0n) + balance);
  }
  return totals;
}
