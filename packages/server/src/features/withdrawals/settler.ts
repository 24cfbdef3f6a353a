// Follows every send to its end, by what the scanner has seen. A failure to transmit proves nothing, and ends none.

import type { ChainRail } from '@tillgate/rails/chain';
import { type Cursor, readCursor, type SendRow, signalsOf, transmit } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { processEach, processTogether } from '../../platform/db/set-aside.ts';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { raiseAlarm } from '../../platform/runtime/alarms.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import { reprice } from './repricing.ts';
import { type Change, canMove, moveWithdrawals } from './states.ts';
import * as store from './store.ts';

const WORKER = 'settle sends';
const AT_ONCE = 1000;

interface OpenSend extends SendRow {
  /** Where a transaction that is not ours took its nonce. */
  taken_height: number | null;
}

async function withTakenNonces(query: Query, network: string, sends: SendRow[]): Promise<OpenSend[]> {
  const taken = sends.some(({ mined_height }) => mined_height === null)
    ? await store.findTakenNonces(query, { network })
    : [];
  const heights = new Map(taken.map(({ id, height }) => [id, height]));
  return sends.map((send) => ({ ...send, taken_height: heights.get(send.id) ?? null }));
}

/** How a send has ended for good, if it has. */
function endOf(send: OpenSend, { confirmations }: ChainRail, cursor: Cursor): Change | undefined {
  const isFinal = (height: number | null): boolean => height !== null && cursor.height - height + 1 >= confirmations;
  const failed = (code: 'transfer_failed' | 'never_mined', message: string): Change => ({
    status: 'failed',
    failure: { code, message },
  });
  if (send.mined_hash) {
    if (!isFinal(send.mined_height)) return undefined;
    return send.has_moved
      ? { status: 'confirmed', tx_hash: send.mined_hash }
      : failed('transfer_failed', 'It was mined, but moved nothing');
  }
  if (isFinal(send.taken_height)) return failed('never_mined', 'Another transaction took its nonce');
  if (send.expires_at_ms !== null && cursor.timeMs > send.expires_at_ms)
    return failed('never_mined', 'It expired before it was mined');
  return undefined;
}

/** Applies each change that is still news. */
async function record(deps: Deps, tx: Transaction, changes: Map<string, Change>): Promise<void> {
  const rows = await store.readWithdrawals(tx.query, { ids: [...changes.keys()] });
  const moves = rows.map((row) => ({ row, change: required(changes.get(row.id)) }));
  for (const { row, change } of moves) {
    if (change.status !== 'broadcast' && !canMove(row, change.status) && change.status !== row.status)
      tx.afterCommit(() =>
        raiseAlarm(
          deps,
          'deep_reorg',
          { withdrawal_id: row.id },
          `a ${row.status} withdrawal is now ${change.status} on the chain`,
        ),
      );
  }
  await moveWithdrawals(
    deps,
    tx,
    moves.filter(({ row, change }) => canMove(row, change.status)),
  );
}

async function markBroadcast(deps: Deps, sends: SendRow[]): Promise<void> {
  const ours = sends.filter(({ purpose }) => purpose === 'withdrawal');
  await processTogether(deps, WORKER, ours, (some) => {
    const changes = new Map(
      some.map((send): [string, Change] => [send.id, { status: 'broadcast', tx_hash: send.mined_hash ?? send.hash }]),
    );
    return deps.write({ merchants: some.map((send) => send.merchant_id) }, (tx) => record(deps, tx, changes));
  });
}

export async function broadcast(deps: Deps, rail: ChainRail, sends: SendRow[]): Promise<void> {
  await markBroadcast(deps, await transmit(deps, rail, sends));
}

/** A failure frees the merchant's hold, so the sender's balance must show that the money has not left after all. */
async function proveUnspent(deps: Deps, rail: ChainRail, sends: SendRow[], cursor: Cursor): Promise<void> {
  if (!rail.balancesAt) return;
  const positions = sends.map(({ from_address, asset }) => ({ address: from_address, asset }));
  const surpluses = await deps.deposits.surplusAt(rail, positions, cursor.height);
  for (const [place, { id, from_address, asset, amount }] of sends.entries()) {
    const surplus = surpluses[place];
    if (surplus === undefined || surplus <= -amount)
      throw new Error(`The blocks say that ${id} moved nothing, but the ${asset} of ${from_address} does not show it`);
  }
}

/** Judges them again under the house's lock, which keeps the scanner still. */
function close(deps: Deps, rail: ChainRail, ended: SendRow[]): Promise<void> {
  return deps.write({ merchants: [HOUSE, ...ended.map((send) => send.merchant_id)] }, async (tx) => {
    const cursor = await readCursor(tx.query, rail.network);
    const hadMoved = new Map(ended.map(({ id, has_moved }) => [id, has_moved]));
    const changes = new Map<string, Change>();
    const current = await store.readSends(tx.query, { ids: [...hadMoved.keys()] });
    for (const send of await withTakenNonces(tx.query, rail.network, current)) {
      const end = send.is_open && endOf(send, rail, cursor);
      // A reorganisation may have turned a success into a failure, which has yet to be proven.
      if (!end || send.has_moved !== hadMoved.get(send.id)) continue;
      tx.update('chain_sends', send.id, { is_open: false });
      if (send.purpose === 'withdrawal') changes.set(send.id, end);
      else tx.afterCommit(() => deps.signals.emit(signalsOf(rail.network).sweep));
    }
    await record(deps, tx, changes);
  });
}

export function settler(deps: Deps, rail: ChainRail): Worker {
  const { query } = deps.database;
  let resentAtMs = 0;

  /** Sends again what no node is known to have taken, and now and then whatever has been waiting for long. */
  async function push(unmined: OpenSend[], pending: Set<string>, cursor: Cursor): Promise<void> {
    const isTime = Date.now() - resentAtMs >= rail.stuckAfterMs;
    const stuck = unmined.filter((send) => isTime && Date.now() - send.signed_at_ms >= rail.stuckAfterMs);
    if (stuck.length > 0) resentAtMs = Date.now();
    const due = new Map(unmined.filter(({ id }) => pending.has(id)).map((send): [string, SendRow] => [send.id, send]));
    // One at a time, because each replacement spends from what the last one left.
    for (const send of stuck)
      await processEach(deps, WORKER, [send], async () =>
        due.set(send.id, await reprice(deps, rail, send, cursor.height)),
      );
    await broadcast(
      deps,
      rail,
      [...due.values()].sort((a, b) => a.nonce - b.nonce),
    );
  }

  async function runOnce(): Promise<boolean> {
    const sends = await store.readOpenSends(query, { network: rail.network, worker: WORKER, limit: AT_ONCE });
    if (sends.length === 0) return false;
    const open = await withTakenNonces(query, rail.network, sends);
    const cursor = await readCursor(query, rail.network);
    const ended = open.filter((send) => endOf(send, rail, cursor));
    const failed = ended.filter((send) => !send.has_moved);
    await processTogether(
      deps,
      WORKER,
      ended.filter((send) => send.has_moved),
      (sends) => close(deps, rail, sends),
    );
    await processTogether(deps, WORKER, failed, async (sends) => {
      await proveUnspent(deps, rail, sends, cursor);
      await close(deps, rail, sends);
    });

    const waiting = open.filter((send) => !endOf(send, rail, cursor));
    const rows = await store.findPending(query, { ids: waiting.map(({ id }) => id) });
    const pending = new Set(rows.map(({ id }) => id));
    const mined = waiting.filter((send) => send.mined_hash);
    await markBroadcast(
      deps,
      mined.filter(({ id }) => pending.has(id)),
    );
    const newest = mined.at(-1)?.mined_height;
    if (newest && (await rail.mineConfirmations?.(newest))) deps.signals.emit(signalsOf(rail.network).scan);
    await push(
      waiting.filter((send) => !send.mined_hash && send.taken_height === null),
      pending,
      cursor,
    );
    return ended.length > 0;
  }

  return {
    name: signalsOf(rail.network).settle,
    intervalMs: rail.pollIntervalMs,
    idleIntervalMs: rail.idlePollIntervalMs,
    follows: [rail.network],
    runOnce,
  };
}
