// A withdrawal's state machine. Every change of status, and the money that goes with it, happens here.
import type { EventType } from '@tillgate/contract';
import type { Gateway } from '../gateway.ts';
import { LedgerFault, type Transaction } from '../ledger/index.ts';
import { countOutflow } from '../wallet/index.ts';
import { presentWithdrawal, signalsOf, type WithdrawalRow } from './rows.ts';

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

export async function readWithdrawals(tx: Transaction, ids: string[]): Promise<Map<string, WithdrawalRow>> {
  const rows = await tx.query<WithdrawalRow>('SELECT * FROM withdrawals WHERE id = ANY($1)', [ids]);
  return new Map(rows.map((row) => [row.id, row]));
}

function moveMoney(tx: Transaction, row: WithdrawalRow): void {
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
    tx.transfer({ ...held, type: `${row.kind}_release` as const, to: 'available', amount: row.amount + row.fee });
    countOutflow(tx, row.merchant_id, row.asset, -row.amount, row.created_at);
  }
}

export async function moveWithdrawals(gateway: Gateway, tx: Transaction, moves: Move[]): Promise<WithdrawalRow[]> {
  const moved = moves.map(({ row, change }) => {
    if (!canMove(row, change.status))
      throw new LedgerFault(`${row.id} cannot go from ${row.status} to ${change.status}`);
    const after = { ...row, ...change, delay_reason: null };
    tx.update('withdrawals', row.id, { ...change, delay_reason: null });
    moveMoney(tx, after);
    tx.emit(row.merchant_id, EVENTS[change.status], presentWithdrawal(gateway.assets, after));
    return after;
  });
  for (const network of new Set(moved.map((row) => row.network)))
    tx.afterCommit(() => gateway.signals.emit(signalsOf(network).moved));
  const sourced = moved.filter((row) => row.source_id);
  if (sourced.length > 0) for (const hooks of gateway.hooks) await hooks.onWithdrawals?.(gateway, tx, sourced);
  return moved;
}
