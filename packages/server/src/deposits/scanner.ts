// Reads a chain for transfers to our addresses. The deposits and the cursor commit together.
import type { Block, ChainRail } from '@tillgate/rails/chain';
import type { Gateway } from '../gateway.ts';
import { assetId, HOUSE } from '../ledger/index.ts';
import type { Worker } from '../runtime/workers.ts';
import { bookDeposits, identityOf, type Sighting } from './booking.ts';
import { type Cursor, lastCommonBlock, moveCursor, readCursor } from './cursor.ts';
import type { DepositRow } from './rows.ts';

const BLOCKS_AT_ONCE = 100;

async function sightingsIn({ database }: Gateway, { network }: ChainRail, blocks: Block[]): Promise<Sighting[]> {
  const transfers = blocks.flatMap(({ height, transfers }) =>
    transfers.filter(({ amount }) => amount > 0n).map((transfer) => ({ ...transfer, height })),
  );
  if (transfers.length === 0) return [];
  const owned = await database.query<{ address: string; merchant_id: string }>(
    'SELECT address, merchant_id FROM addresses WHERE address = ANY($1) AND merchant_id IS NOT NULL',
    [[...new Set(transfers.map(({ to }) => to))]],
  );
  const owners = new Map(owned.map(({ address, merchant_id }) => [address, merchant_id]));
  const counts = new Map<string, number>();
  return transfers.flatMap(({ txHash, currency, to, amount, height }): Sighting[] => {
    const merchant_id = owners.get(to);
    if (!merchant_id) return [];
    const place = `${txHash} ${currency} ${to}`;
    const ordinal = counts.get(place) ?? 0;
    counts.set(place, ordinal + 1);
    return [
      {
        merchant_id,
        network,
        tx_hash: txHash,
        asset: assetId(currency, network),
        address: to,
        ordinal,
        amount,
        height,
        confirmations: 0,
        status: 'confirming',
      },
    ];
  });
}

/** Every deposit whose state differs once the chain is `common` followed by `blocks`. */
async function changesFrom(gateway: Gateway, rail: ChainRail, common: Cursor, blocks: Block[]): Promise<Sighting[]> {
  const seen = await sightingsIn(gateway, rail, blocks);
  const open = await gateway.database.query<DepositRow>(
    "SELECT * FROM deposits WHERE network = $1 AND (status = 'confirming' OR (status = 'confirmed' AND height > $2)) ORDER BY height, sequence",
    [rail.network, common.height],
  );
  const identities = new Set(seen.map(identityOf));
  const gone = open.filter((deposit) => deposit.height > common.height && !identities.has(identityOf(deposit)));
  const alive: Sighting[] = [...open.filter((deposit) => deposit.height <= common.height), ...seen];
  const depths = alive.length
    ? await rail.depthsOf(
        alive.map(({ height }) => height),
        common.height + blocks.length,
      )
    : [];
  const deepened = alive.flatMap((deposit, index): Sighting[] => {
    const confirmations = Math.min(depths[index] ?? 0, rail.confirmations);
    const status = confirmations === rail.confirmations ? 'confirmed' : 'confirming';
    const isSame =
      deposit.height <= common.height && confirmations === deposit.confirmations && status === deposit.status;
    return isSame ? [] : [{ ...deposit, confirmations, status }];
  });
  return [...gone.map((deposit): Sighting => ({ ...deposit, status: 'reversed', confirmations: 0 })), ...deepened];
}

async function scanOnce(gateway: Gateway, rail: ChainRail): Promise<boolean> {
  const { query } = gateway.database;
  const cursor = (await readCursor(query, rail.network)) as Cursor;
  const common = await lastCommonBlock(query, rail, cursor);
  const head = await rail.head();
  if (!common || head <= common.height) return false;

  // After a reorganisation, all that was dropped is read again at once, so a deposit that only moved is never reversed.
  const last = Math.min(head, Math.max(cursor.height, common.height + BLOCKS_AT_ONCE));
  const blocks: Block[] = [];
  do {
    const more = await rail.scan(common.height + blocks.length + 1, last);
    if (more.length === 0) return false;
    blocks.push(...more);
  } while (common.height + blocks.length < Math.min(cursor.height, last));
  // The chain changed while it was being read. The next run starts over.
  if (blocks.some(({ parentHash }, index) => parentHash !== (blocks[index - 1] ?? common).hash)) return false;

  const changes = await changesFrom(gateway, rail, common, blocks);
  await gateway.write({ merchants: [HOUSE, ...changes.map(({ merchant_id }) => merchant_id)] }, async (tx) => {
    // Another instance got there first.
    if ((await readCursor(tx.query, rail.network))?.hash !== cursor.hash) return;
    await moveCursor(tx, rail.network, common, blocks);
    await bookDeposits(gateway, tx, rail.network, changes);
  });
  return true;
}

export function scanner(gateway: Gateway, rail: ChainRail): Worker {
  return {
    name: `scan ${rail.network}`,
    intervalMs: rail.pollIntervalMs,
    follows: [rail.network],
    runOnce: () => scanOnce(gateway, rail),
  };
}
