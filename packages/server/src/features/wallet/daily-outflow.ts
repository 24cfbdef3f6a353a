// What each merchant has sent out, by the second, for the daily caps. Money is counted twice: as `accepted` when the
// request is taken, and as `sent` when it is signed, matched or ordered, which may be days later.

import { pruner } from '../../platform/db/prune.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import * as store from './store.ts';

export interface OutflowCount {
  merchantId: string;
  asset: string;
  accepted?: bigint;
  sent?: bigint;
  at: Date;
}

const DAY_SECONDS = 86_400;
/** The clocks of two instances may differ, so rows outlive the window by this much. */
const SPARE_SECONDS = 3600;

const secondOf = (time: Date): number => Math.floor(time.getTime() / 1000);

/** The oldest second that counts against a cap at `now`. */
export const windowStart = (now: Date): number => secondOf(now) - DAY_SECONDS;

/** To take a count back, count its negative at the same time. */
export function countOutflow(tx: Transaction, { merchantId, asset, accepted = 0n, sent = 0n, at }: OutflowCount): void {
  store.addOutflow(tx, { merchant_id: merchantId, asset, second: secondOf(at), amount: accepted, sent });
}

/** How much of the cap a new request finds used: the larger of the two counts. */
export async function usedToday(tx: Transaction, merchantId: string, asset: string): Promise<bigint> {
  return (await store.sumOutflows(tx.query, { merchantId, asset, since: windowStart(tx.now) })).used;
}

export const outflowPruner = ({ database, now }: Deps): Worker =>
  pruner(database, 'outflows', 'second', () => windowStart(now()) - SPARE_SECONDS);
