// A withdrawal's state machine. Every change of status, and the money that goes with it, happens here.

import type { EventType } from '@tillgate/contract';
import { signalsOf } from '../../platform/chains/index.ts';
import { LedgerFault, type Transaction } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { presentWithdrawal } from './present.ts';
import type { WithdrawalRow } from './store.ts';
import * as store from './store.ts';

type Status = WithdrawalRow['status'];

export type Change =
  | { status: 'pending' }
  | { status: 'broadcast' | 'confirmed'; tx_hash: string }
  | { status: 'failed'; failure: NonNullable<WithdrawalRow['failure']> };

export interface Move {
  /** As read in this transaction. */
  row: WithdrawalRow;
  change: Change;
}

const ALLOWED: Record<Status, Status[]> = {
  pending_approval: ['pending', 'failed'],
  pending: ['broadcast', 'confirmed', 'failed'],
  broadcast: ['confirmed', 'failed'],
  confirmed: [],
  failed: [],
};

const EVENTS = {
  pending: 'withdrawal.approved',
  broadcast: 'withdrawal.broadcast',
  confirmed: 'withdrawal.confirmed',
  failed: 'withdrawal.failed',
} as const satisfies Record<Change['status'], EventType>;

export const canMove = (row: WithdrawalRow, to: Status): boolean => ALLOWED[row.status].includes(to);

/** Until it is signed, a withdrawal can be stopped. After that only the chain can end it. */
export const canStop = (row: WithdrawalRow): boolean => !row.is_signed && canMove(row, 'failed');

/**
 * A transfer that is mined and reverts costs the operator gas. A merchant's first one in a day may be bad luck and is
 * free, but each further one pays its fee, so that nobody can burn the operator's coin for nothing.
 */
async function feeOfFailure(tx: Transaction, row: WithdrawalRow): Promise<bigint> {
  if (row.failure?.code !== 'transfer_failed') return 0n;
  const earlier = await store.findEarlierRevert(tx.query, { merchantId: row.merchant_id, id: row.id, now: tx.now });
  return earlier ? row.fee : 0n;
}

async function moveMoney(deps: Deps, tx: Transaction, row: WithdrawalRow): Promise<void> {
  const held = {
    merchantId: row.merchant_id,
    asset: row.asset,
    from: 'held',
    sourceId: row.source_id ?? row.id,
    txHash: row.tx_hash,
  } as const;
  if (row.status === 'confirmed') {
    tx.transfer({ ...held, type: row.kind, to: 'custody', amount: row.amount });
    tx.transfer({ ...held, type: 'fee', to: 'fees', amount: row.fee });
  } else if (row.status === 'failed') {
    const kept = await feeOfFailure(tx, row);
    tx.transfer({ ...held, type: 'fee', to: 'fees', amount: kept });
    tx.transfer({
      ...held,
      type: `${row.kind}_release` as const,
      to: 'available',
      amount: row.amount + row.fee - kept,
    });
    const counted = { merchantId: row.merchant_id, asset: row.asset };
    deps.gate.countOutflow(tx, { ...counted, accepted: -row.amount, at: row.created_at });
    if (row.is_signed)
      deps.gate.countOutflow(tx, { ...counted, sent: -row.amount, at: row.signed_at ?? row.created_at });
  }
}

export async function moveWithdrawals(deps: Deps, tx: Transaction, moves: Move[]): Promise<WithdrawalRow[]> {
  const moved: WithdrawalRow[] = [];
  for (const { row, change } of moves) {
    if (!canMove(row, change.status))
      throw new LedgerFault(`${row.id} cannot go from ${row.status} to ${change.status}`);
    const after = { ...row, ...change, delay_reason: null };
    tx.update('withdrawals', row.id, { ...change, delay_reason: null });
    await moveMoney(deps, tx, after);
    tx.emit(row.merchant_id, EVENTS[change.status], presentWithdrawal(deps.assets, after));
    moved.push(after);
  }
  for (const network of new Set(moved.map((row) => row.network)))
    tx.afterCommit(() => deps.signals.emit(signalsOf(network).moved));
  const sourced = moved.filter((row) => row.source_id);
  if (sourced.length > 0) await deps.changes.publish(tx, sourced);
  return moved;
}
