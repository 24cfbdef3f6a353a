// The ledger's rules, as plain functions. The database holds each of them a second time.
import type { Schemas } from '@tillgate/contract';

/** The operator's own book. It also numbers what belongs to no one merchant. */
export const HOUSE = 'house';

export interface Balance {
  available: bigint;
  held: bigint;
  pending: bigint;
}

export const EMPTY_BALANCE: Balance = { available: 0n, held: 0n, pending: 0n };

/**
 * The first three are what a merchant is owed. The others are the far side of those: `custody` is the chains, `bank`
 * the processor, the bank and prepaid providers, `fees` what the operator earned, `costs` what it paid, and `clearing` passes money from
 * one book to another. They have no running balance, which would be one hot row for all merchants.
 */
export type Account = keyof Balance | 'custody' | 'bank' | 'fees' | 'costs' | 'clearing';

type OffStatement = Exclude<Account, 'available'>;

interface Movement {
  merchantId: string;
  asset: string;
  amount: bigint;
  sourceId: string;
  txHash?: string | null;
}

/** A transfer that changes `available` is a row of the statement, so its type is one that the contract lists. */
export type Transfer = Movement &
  (
    | { type: Schemas['TransactionType']; from: Account; to: Account }
    | { type: string; from: OffStatement; to: OffStatement }
  );

const REVERSALS: string[] = ['deposit_reversal', 'ach_return', 'chargeback'] satisfies Schemas['TransactionType'][];

/** A bug asked the ledger for something that its rules forbid. Nothing was written. */
export class LedgerFault extends Error {}

const isOwed = (account: Account): account is keyof Balance => account in EMPTY_BALANCE;

export function applyTransfer(before: Balance, { type, from, to, amount, sourceId }: Transfer): Balance {
  if (amount <= 0n || from === to)
    throw new LedgerFault(`${type} of ${sourceId} must move a positive amount between two accounts`);
  const after = { available: before.available, held: before.held, pending: before.pending };
  if (isOwed(to)) after[to] += amount;
  if (!isOwed(from)) return after;
  after[from] -= amount;
  if (after[from] < 0n && !(from === 'available' && REVERSALS.includes(type)))
    throw new LedgerFault(`${type} of ${sourceId} would overdraw ${from}`);
  return after;
}
