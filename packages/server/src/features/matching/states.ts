// A matched payment's state machine. Every change of a payment's status happens here. An offer's states are in `offers.ts`.

import type { EventType } from '@tillgate/contract';
import { HOUSE, LedgerFault, type Transaction } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { sell, unreserve } from './offers.ts';
import { presentPayment } from './present.ts';
import { offerOf, type PaymentRow, partyOf, type Role } from './store.ts';

type Status = PaymentRow['status'];

export interface Move {
  by: Role | 'operator' | 'clock' | 'late_completion';
  to: Exclude<Status, 'matched'>;
  resolution?: string | undefined;
}

/** A payment that is disputed is still `paid` to its two sides. */
const ALLOWED: Record<Status | 'disputed', Partial<Record<Move['by'], Move['to'][]>>> = {
  matched: {
    merchant: ['paid', 'cancelled'],
    counterparty: ['completed'],
    operator: ['completed', 'cancelled'],
    clock: ['expired'],
  },
  paid: { counterparty: ['completed'], operator: ['completed', 'cancelled'] },
  disputed: {
    merchant: ['cancelled'],
    counterparty: ['completed'],
    operator: ['completed', 'cancelled'],
    clock: ['expired'],
  },
  completed: {},
  cancelled: {},
  // It has no escrow, so only `completeLate`, which finds the coins first, may complete it.
  expired: { late_completion: ['completed'] },
};

export const EXPIRE: Move = { by: 'clock', to: 'expired' };

export const canMove = ({ status, disputed_at }: PaymentRow, { by, to }: Move): boolean =>
  ALLOWED[status === 'paid' && disputed_at ? 'disputed' : status][by]?.includes(to) ?? false;

/** The deadline holds at once, even if the worker has not run yet. */
export const statusAt = (row: PaymentRow, now: Date): Status =>
  row.status === 'matched' && row.expires_at <= now ? 'expired' : row.status;

/** The operator's queue of paid payments is numbered by the house. */
export const booksFor = (row: PaymentRow, { to }: Move): string[] => [
  row.merchant_id,
  row.counterparty_id,
  ...(to === 'paid' ? [HOUSE] : []),
];

export function emitToParties(
  deps: Deps,
  tx: Transaction,
  type: Extract<EventType, `matched_payment.${string}`>,
  row: PaymentRow,
): void {
  for (const role of ['merchant', 'counterparty'] as const)
    deps.webhooks.emitSealed(tx, partyOf(row, role), type, presentPayment(deps, row, role));
}

/** Moves the coins from one of the counterparty's accounts to the merchant. */
export function payMerchant(tx: Transaction, row: PaymentRow, from: 'held' | 'available'): void {
  const coins = { type: 'matched_payment', asset: row.asset, amount: row.amount, sourceId: row.id } as const;
  tx.transfer({ ...coins, merchantId: row.counterparty_id, from, to: 'clearing' });
  tx.transfer({ ...coins, merchantId: row.merchant_id, from: 'clearing', to: 'available' });
}

async function settleEscrow(deps: Deps, tx: Transaction, row: PaymentRow): Promise<void> {
  const offer = await offerOf(tx.query, row);
  if (row.status === 'completed') {
    payMerchant(tx, row, 'held');
    sell(deps, tx, offer, row.amount);
  } else {
    unreserve(deps, tx, offer, row.amount);
    deps.gate.countOutflow(tx, {
      merchantId: row.counterparty_id,
      asset: row.asset,
      sent: -row.amount,
      at: row.created_at,
    });
  }
}

/** `before` is as read in this transaction, which locks `booksFor` it. */
export function setStatus(tx: Transaction, before: PaymentRow, move: Move): PaymentRow {
  if (!canMove(before, move))
    throw new LedgerFault(`The ${move.by} cannot take ${before.id} from ${before.status} to ${move.to}`);
  const change =
    move.to === 'paid'
      ? { status: move.to, paid_at: tx.now, paid_sequence: tx.nextSequence(HOUSE, before.created_at) }
      : { status: move.to, resolution: move.resolution ?? null };
  tx.update('matched_payments', before.id, change);
  return { ...before, ...change };
}

/** Changes an open payment's status, with its escrow and its events. */
export async function movePayment(deps: Deps, tx: Transaction, before: PaymentRow, move: Move): Promise<PaymentRow> {
  const row = setStatus(tx, before, move);
  if (move.to !== 'paid') await settleEscrow(deps, tx, row);
  emitToParties(deps, tx, `matched_payment.${move.to}`, row);
  return row;
}
