// Takes what the scanner has found on to the ledger: credits the transfers that are proven, and counts confirmations.

import type { ChainRail } from '@tillgate/rails/chain';
import { bookMovements, type Cursor, fundingOf, isScanned } from '../../platform/chains/index.ts';
import { isNotSetAside, processTogether } from '../../platform/db/set-aside.ts';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { raiseAlarm } from '../../platform/runtime/alarms.ts';
import type { Deps } from './deps.ts';
import { type Claim, prove, type Verdict } from './proof.ts';
import type { DepositRow, UnprovenRow } from './rows.ts';
import { bookDeposits, reversalOf, type Sighting, sightingOf } from './states.ts';
import { AWAITS_PROOF } from './surplus.ts';

const CREDITING = 'credit deposits';
const CONFIRMING = 'confirm deposits';
const AT_ONCE = 1000;

// A position's transfers are proven together, so the limit is on positions.
const UNPROVEN = `
  SELECT * FROM unproven_transfers WHERE height <= $2 AND (address, asset) IN (
    SELECT address, asset FROM unproven_transfers
    WHERE network = $1 AND height <= $2 AND ${isNotSetAside(CREDITING, "asset || ' ' || address")} ORDER BY height LIMIT ${AT_ONCE}
  ) ORDER BY height, position`;

const UNCONFIRMED = `
  SELECT * FROM deposits d WHERE network = $1 AND status = 'confirming' AND height <= $2
    AND NOT ${AWAITS_PROOF} AND ${isNotSetAside(CONFIRMING, 'id')} ORDER BY height, sequence`;

/** Gives each its confirmations and status when the chain ends at the cursor. */
export async function atDepth<Row extends Sighting>(rail: ChainRail, deposits: Row[], cursor: Cursor): Promise<Row[]> {
  const heights = deposits.map(({ height }) => height);
  const depths = heights.length > 0 ? await rail.depthsOf?.(heights, cursor.height) : undefined;
  return deposits.map((deposit, place) => {
    const confirmations = Math.min(depths?.[place] ?? cursor.height - deposit.height + 1, rail.confirmations);
    return { ...deposit, confirmations, status: confirmations === rail.confirmations ? 'confirmed' : 'confirming' };
  });
}

export async function confirmDeposits(deps: Deps, rail: ChainRail, cursor: Cursor): Promise<void> {
  const open = await deps.database.query<DepositRow>(UNCONFIRMED, [rail.network, cursor.height]);
  const deepened = (await atDepth(rail, open, cursor)).filter(
    ({ confirmations, status }, place) => confirmations !== open[place]?.confirmations || status === 'confirmed',
  );
  await processTogether(deps, CONFIRMING, deepened, (deposits) =>
    deps.write({ merchants: [HOUSE, ...deposits.map(({ merchant_id }) => merchant_id)] }, async (tx) => {
      if (await isScanned(tx.query, rail.network, cursor)) await bookDeposits(deps, tx, rail.network, deposits);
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
    credited.filter(({ merchant_id }) => merchant_id !== HOUSE).map(sightingOf),
    cursor,
  );
  const ids = verdicts.map(({ transfer }) => transfer.id);

  await deps.write({ merchants: [HOUSE, ...verdicts.map(({ transfer }) => transfer.merchant_id)] }, async (tx) => {
    // Another instance may have judged some of them, or followed a reorganisation.
    const waiting = await tx.query('SELECT 1 FROM unproven_transfers WHERE id = ANY($1)', [ids]);
    if (waiting.length < ids.length || !(await isScanned(tx.query, rail.network, cursor))) return;
    await tx.query('DELETE FROM unproven_transfers WHERE id = ANY($1)', [ids]);
    bookMovements(tx, credited.filter(({ merchant_id }) => merchant_id === HOUSE).map(fundingOf));
    // A transfer that falls short may have been credited in full before a reorganisation moved it.
    await bookDeposits(deps, tx, rail.network, [
      ...short.map(({ transfer }) => reversalOf(sightingOf(transfer))),
      ...deposits,
    ]);
    for (const verdict of short) reportShortfall(deps, tx, verdict);
  });
}

/** Says whether any transfer was judged. */
export async function creditTransfers(deps: Deps, rail: ChainRail, cursor: Cursor): Promise<boolean> {
  const claims = new Map<string, Claim>();
  for (const transfer of await deps.database.query<UnprovenRow>(UNPROVEN, [rail.network, cursor.height])) {
    const { asset, address } = transfer;
    const id = `${asset} ${address}`;
    const claim = claims.get(id) ?? { id, asset, address, transfers: [] };
    claim.transfers.push(transfer);
    claims.set(id, claim);
  }
  let hasJudged = false;
  await processTogether(deps, CREDITING, [...claims.values()], async (some) => {
    const verdicts = await prove(deps, rail, some, cursor);
    if (verdicts.length === 0) return;
    // Deposits are numbered in the order of the chain.
    verdicts.sort(({ transfer: a }, { transfer: b }) => a.height - b.height || a.position - b.position);
    await book(deps, rail, verdicts, cursor);
    hasJudged = true;
  });
  return hasJudged;
}
