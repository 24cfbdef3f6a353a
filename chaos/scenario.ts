// A scenario is what one customer of a feature does. It runs among the faults, and is checked once they have ended.
import assert from 'node:assert/strict';
import { type Cause, type Client, type Schemas, TillgateError } from '@tillgate/client';
import { until } from '@tillgate/conformance';
import { decimal, type Model, ONE, type Pair, type Shop } from './model.ts';
import type { Random } from './random.ts';

/** What the sandbox charges for sending a stablecoin, and what each merchant of a run has agreed to. */
export const SENDING_FEE = ONE / 2n;
export const FEE_BPS = 150n;
export const APPROVAL_THRESHOLD = 500n * ONE;

const FINAL_WITHIN_MS = 60_000;

export interface Context {
  random: Random;
  shop: Shop;
  /** Another merchant. */
  other: Shop;
  operator: Client;
  /** A number that no other scenario has. */
  serial(): number;
}

/** Waits for the scenario's end, checks it, and tells the model what it did to the money. */
export type Check = (model: Model) => Promise<void> | void;
export type Scenario = (context: Context) => Promise<Check>;

/** The client retries until it has an answer, so a refusal is the only way for a call not to have happened. */
export async function unlessRefused<T>(call: Promise<T>, ...causes: Cause[]): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof TillgateError && causes.includes(error.standardCode as Cause)) return undefined;
    throw error;
  }
}

export function ended<T extends { status: string }>(read: () => Promise<T>, ...open: T['status'][]): Promise<T> {
  const isOver = (found: T): T | false => !open.includes(found.status) && found;
  return until(() => read().then(isOver), `an end to being ${open.join(' or ')}`, FINAL_WITHIN_MS) as Promise<T>;
}

/** Whole coins and a serial number of millionths, so that no two deposits are alike. */
export const uniqueAmount = ({ serial }: Pick<Context, 'serial'>, coins: number): bigint =>
  BigInt(coins) * ONE + BigInt(serial());

export interface Recipient {
  to_address: string;
  amount: string;
}

/** No address is paid twice, so a second transfer to one is a doubled payment. Digits alone need no checksum. */
export const newRecipient = ({ serial }: Context, amount: bigint): Recipient => ({
  to_address: `0x1${String(serial()).padStart(39, '0')}`,
  amount: decimal(amount),
});

/** Books a withdrawal, also one of a payout or a refund, by how it ended. */
export async function bookWithdrawal(
  model: Model,
  { shop, pair, id, to, amount }: { shop: Shop; pair: Pair; id: string; to: string; amount: bigint },
): Promise<Schemas['WithdrawalStatus']> {
  const { status, failure } = await ended(() => shop.client.withdrawals.get(id), 'pending', 'broadcast');
  const total = amount + SENDING_FEE;
  if (status === 'failed') assert.match(String(failure?.code), /rejected/, `Nothing gave ${id} cause to fail`);
  else model.book(shop, pair, -total, status === 'pending_approval' ? total : 0n);
  if (status === 'confirmed') model.payments.set(to, amount);
  model.acknowledge(shop, id, 'withdrawal.created', ...(status === 'pending_approval' ? [] : [`withdrawal.${status}`]));
  return status;
}
