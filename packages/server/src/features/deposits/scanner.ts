// Reads a chain for all that concerns our addresses. What it finds commits together with the cursor, and a transfer to us
// then waits for its proof.

import { type Block, type ChainRail, NodeUnavailable } from '@tillgate/rails/chain';
import {
  bookOwnActivity,
  lastCommonBlock,
  moveCursor,
  openingsAt,
  type Receipt,
  readCursor,
  signalsOf,
  sortTransfers,
} from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { assetId, HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import { confirmDeposits, creditTransfers } from './crediting.ts';
import type { Deps } from './deps.ts';
import { bookDeposits, identityOf, reversalOf } from './states.ts';
import type { DepositRow, UnprovenRow } from './store.ts';
import * as store from './store.ts';

const BLOCKS_AT_ONCE = 100;

function unprovenOf({ network }: ChainRail, receipts: Receipt[]): UnprovenRow[] {
  const counts = new Map<string, number>();
  return receipts.map(({ txHash, currency, from, to, amount, height, merchantId }, position) => {
    const place = `${txHash} ${currency} ${to}`;
    const ordinal = counts.get(place) ?? 0;
    counts.set(place, ordinal + 1);
    return {
      id: newId('utr'),
      merchant_id: merchantId,
      network,
      tx_hash: txHash,
      asset: assetId(currency, network),
      address: to,
      counterparty: from,
      ordinal,
      amount,
      height,
      position,
    };
  });
}

/** Reverses the deposits that the new blocks lack. One that has only moved keeps its money while it is proven again. */
async function followReorganisation(
  deps: Deps,
  tx: Transaction,
  network: string,
  replaced: DepositRow[],
  found: UnprovenRow[],
): Promise<void> {
  const heights = new Map(found.map((transfer) => [identityOf(transfer), transfer.height]));
  for (const deposit of replaced) tx.update('deposits', deposit.id, { height: heights.get(identityOf(deposit)) });
  const gone = replaced.filter((deposit) => !heights.has(identityOf(deposit)));
  await bookDeposits(deps, tx, network, gone.map(reversalOf));
}

async function scanOnce(deps: Deps, rail: ChainRail): Promise<boolean> {
  const { query } = deps.database;
  const cursor = await readCursor(query, rail.network);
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
  const found = unprovenOf(rail, activity.receipts);
  const dropped = { network: rail.network, height: common.height };
  const replacedIn = async (reader: Query): Promise<DepositRow[]> =>
    reorg.depth > 0 ? store.readAbove(reader, dropped) : [];
  const merchants = [HOUSE, ...(await replacedIn(query)).map(({ merchant_id }) => merchant_id)];
  await deps.write({ merchants }, async (tx) => {
    // Another instance may have moved the cursor, or credited a merchant whose book is not locked here.
    if ((await readCursor(tx.query, rail.network)).hash !== cursor.hash) return;
    const replaced = await replacedIn(tx.query);
    if (replaced.some(({ merchant_id }) => !merchants.includes(merchant_id))) return;
    await moveCursor(tx, rail, common, blocks);
    await bookOwnActivity(deps, tx, rail, activity, reorg);
    if (reorg.depth > 0) {
      await store.deleteUnprovenAbove(tx.query, dropped);
      await followReorganisation(deps, tx, rail.network, replaced, found);
    }
    for (const transfer of found) tx.insert('unproven_transfers', transfer);
  });
  return true;
}

async function runOnce(deps: Deps, rail: ChainRail): Promise<boolean> {
  const hasScanned = await scanOnce(deps, rail);
  const cursor = await readCursor(deps.database.query, rail.network);
  await confirmDeposits(deps, rail, cursor);
  try {
    return (await creditTransfers(deps, rail, cursor)) || hasScanned;
  } catch (error) {
    // A node without an archive has no balances for old blocks. The transfers are proven once the scanner has caught up.
    if (!(error instanceof NodeUnavailable && hasScanned)) throw error;
    deps.log.warn({ network: rail.network, reason: error.message }, 'deposits wait for their proof');
    return true;
  }
}

export function scanner(deps: Deps, rail: ChainRail): Worker {
  return {
    name: signalsOf(rail.network).scan,
    intervalMs: rail.pollIntervalMs,
    idleIntervalMs: rail.idlePollIntervalMs,
    follows: [rail.network],
    runOnce: () => runOnce(deps, rail),
  };
}
