// Reads a chain for all that concerns our addresses. What it finds commits together with the cursor.
import type { Block, ChainRail } from '@tillgate/rails/chain';
import { bookOwnActivity, openingsAt, type Receipt, signalsOf, sortTransfers } from '../chains/index.ts';
import type { Gateway } from '../gateway.ts';
import { assetId, HOUSE } from '../ledger/index.ts';
import type { Worker } from '../runtime/workers.ts';
import { bookDeposits, identityOf, type Sighting } from './booking.ts';
import { type Cursor, lastCommonBlock, moveCursor, readCursor } from './cursor.ts';
import type { DepositRow } from './rows.ts';

const BLOCKS_AT_ONCE = 100;

function sightingsOf({ network }: ChainRail, receipts: Receipt[]): Sighting[] {
  const counts = new Map<string, number>();
  return receipts.map(({ txHash, currency, to, amount, height, merchantId: merchant_id }): Sighting => {
    const place = `${txHash} ${currency} ${to}`;
    const ordinal = counts.get(place) ?? 0;
    counts.set(place, ordinal + 1);
    return {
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
    };
  });
}

/** Every deposit whose state differs once the chain runs on from `common` to `head`, with `seen` in between. */
async function changesFrom(
  gateway: Gateway,
  rail: ChainRail,
  common: Cursor,
  head: number,
  seen: Sighting[],
): Promise<Sighting[]> {
  const open = await gateway.database.query<DepositRow>(
    "SELECT * FROM deposits WHERE network = $1 AND (status = 'confirming' OR (status = 'confirmed' AND height > $2)) ORDER BY height, sequence",
    [rail.network, common.height],
  );
  const identities = new Set(seen.map(identityOf));
  const gone = open.filter((deposit) => deposit.height > common.height && !identities.has(identityOf(deposit)));
  const alive: Sighting[] = [...open.filter((deposit) => deposit.height <= common.height), ...seen];
  const heights = alive.map(({ height }) => height);
  const depths =
    (alive.length > 0 && (await rail.depthsOf?.(heights, head))) || heights.map((height) => head - height + 1);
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

  const activity = await sortTransfers(query, rail, blocks);
  const reorg = { above: common.height, depth: cursor.height - common.height };
  if (reorg.depth > 0) activity.movements.push(...(await openingsAt(query, rail, common.height)));
  const changes = await changesFrom(
    gateway,
    rail,
    common,
    common.height + blocks.length,
    sightingsOf(rail, activity.receipts),
  );
  await gateway.write({ merchants: [HOUSE, ...changes.map(({ merchant_id }) => merchant_id)] }, async (tx) => {
    // Another instance got there first.
    if ((await readCursor(tx.query, rail.network))?.hash !== cursor.hash) return;
    await moveCursor(tx, rail.network, common, blocks);
    await bookOwnActivity(gateway, tx, rail, activity, reorg);
    await bookDeposits(gateway, tx, rail.network, changes);
  });
  return true;
}

export function scanner(gateway: Gateway, rail: ChainRail): Worker {
  return {
    name: signalsOf(rail.network).scan,
    intervalMs: rail.pollIntervalMs,
    idleIntervalMs: rail.idlePollIntervalMs,
    follows: [rail.network],
    runOnce: () => scanOnce(gateway, rail),
  };
}
