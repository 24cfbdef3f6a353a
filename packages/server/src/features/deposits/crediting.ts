// Takes what the scanner has found on to the ledger: credits the transfers that are proven, and counts confirmations.

import type { ChainRail } from '@tillgate/rails/chain';
import { bookMovements, type Cursor, fundingOf, isScanned } from '../../platform/chains/index.ts';
import { processTogether } from '../../platform/db/set-aside.ts';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { raiseAlarm } from '../../platform/runtime/alarms.ts';
import type { Deps } from './deps.ts';
import { prove, type UnprovenPosition, type Verdict } from './proof.ts';
import { bookDeposits, type Observation, observationOf, reversalOf } from './states.ts';
import * as store from './store.ts';

const CREDITING = 'credit deposits';
const CONFIRMING = 'confirm deposits';
const AT_ONCE = 1000;

/** Gives each its confirmations and status when the chain ends at the cursor. */
export async function atDepth<Row extends Observation>(
  rail: ChainRail,
  deposits: Row[],
  cursor: Cursor,
): Promise<Row[]> {
  const heights = deposits.map(({ height }) => height);
  const depths = heights.length > 0 ? await rail.depthsOf?.(heights, cursor.height) : undefined;
  return deposits.map((deposit, place) => {
    const confirmations = Math.min(depths?.[place] ?? cursor.height - deposit.height + 1, rail.confirmations);
    return { ...deposit, confirmations, status: confirmations === rail.confirmations ? 'confirmed' : 'confirming' };
  });
}

export async function confirmDeposits(deps: Deps, rail: ChainRail, cursor: Cursor): Promise<void> {
  const { network } = rail;
  const open = await store.readConfirming(deps.database.query, { network, height: cursor.height, worker: CONFIRMING });
  const deepened = (await atDepth(rail, open, cursor)).filter(
    ({ confirmations, status }, place) => confirmations !== open[place]?.confirmations || status === 'confirmed',
  );
  await processTogether(deps, CONFIRMING, deepened, (deposits) =>
    deps.write({ merchants: [HOUSE, ...deposits.map(({ merchant_id }) => merchant_id)] }, async (tx) => {
      if (await isScanned(tx.query, network, cursor)) await bookDeposits(deps, tx, network, deposits);
    }),
  );
}

function reportShortfall(deps: Deps, tx: Transaction, { transfer, proven }: Verdict): void {
  const { merchant_id, tx_hash, asset, address, amount } = transfer;
  const details = { merchant_id, tx_hash, asset, address, reported: String(amount), credited: String(proven) };
  tx.afterCommit(() =>
    raiseAlarm(deps, 'unproven_transfer', details, "a node reported more than the address's balance shows"),
  );
}

async function book(deps: Deps, rail: ChainRail, verdicts: Verdict[], cursor: Cursor): Promise<void> {
  const short = verdicts.filter(({ transfer, proven }) => proven < transfer.amount);
  const credited = verdicts.flatMap(({ transfer, proven }) => (proven > 0n ? [{ ...transfer, amount: proven }] : []));
  const deposits = await atDepth(
    rail,
    credited.filter(({ merchant_id }) => merchant_id !== HOUSE).map(observationOf),
    cursor,
  );
  const ids = verdicts.map(({ transfer }) => transfer.id);

  await deps.write({ merchants: [HOUSE, ...verdicts.map(({ transfer }) => transfer.merchant_id)] }, async (tx) => {
    // Another instance may have judged some of them, or followed a reorganisation.
    const waiting = await store.findUnproven(tx.query, { ids });
    if (waiting.length < ids.length || !(await isScanned(tx.query, rail.network, cursor))) return;
    await store.deleteUnproven(tx.query, { ids });
    bookMovements(tx, credited.filter(({ merchant_id }) => merchant_id === HOUSE).map(fundingOf));
    // A transfer that falls short may have been credited in full before a reorganisation moved it.
    await bookDeposits(deps, tx, rail.network, [
      ...short.map(({ transfer }) => reversalOf(observationOf(transfer))),
      ...deposits,
    ]);
    for (const verdict of short) reportShortfall(deps, tx, verdict);
  });
}

/** Says whether any transfer was judged. */
export async function creditTransfers(deps: Deps, rail: ChainRail, cursor: Cursor): Promise<boolean> {
  const positions = new Map<string, UnprovenPosition>();
  const due = { network: rail.network, height: cursor.height, worker: CREDITING, limit: AT_ONCE };
  for (const transfer of await store.readUnproven(deps.database.query, due)) {
    const { asset, address } = transfer;
    const id = `${asset} ${address}`;
    const position = positions.get(id) ?? { id, asset, address, transfers: [] };
    position.transfers.push(transfer);
    positions.set(id, position);
  }
  let hasJudged = false;
  await processTogether(deps, CREDITING, [...positions.values()], async (some) => {
    const verdicts = await prove(deps, rail, some, cursor);
    if (verdicts.length === 0) return;
    // Deposits are numbered in the order of the chain.
    verdicts.sort(({ transfer: a }, { transfer: b }) => a.height - b.height || a.position - b.position);
    await book(deps, rail, verdicts, cursor);
    hasJudged = true;
  });
  return hasJudged;
}
