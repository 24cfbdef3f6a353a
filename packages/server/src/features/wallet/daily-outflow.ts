// What each merchant has sent out, by the second, for the daily caps. Money is counted twice: as `accepted` when the
// request is taken, and as `sent` when it is signed, matched or ordered, which may be days later.

import { prepared } from '../../platform/db/database.ts';
import { pruner } from '../../platform/db/prune.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';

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

const ADD = prepared(`
  INSERT INTO outflows AS o
  SELECT merchant_id, asset, second, sum(amount), sum(sent) FROM json_populate_recordset(null::outflows, $1) GROUP BY 1, 2, 3
  ON CONFLICT (merchant_id, asset, second) DO UPDATE SET amount = o.amount + excluded.amount, sent = o.sent + excluded.sent`);

const secondOf = (time: Date): number => Math.floor(time.getTime() / 1000);

/** The oldest second that counts against a cap at `now`. */
export const windowStart = (now: Date): number => secondOf(now) - DAY_SECONDS;

/** To take a count back, count its negative at the same time. */
export function countOutflow(tx: Transaction, { merchantId, asset, accepted = 0n, sent = 0n, at }: OutflowCount): void {
  tx.feed(ADD, { merchant_id: merchantId, asset, second: secondOf(at), amount: accepted, sent });
}

/** How much of the cap a new request finds used: the larger of the two counts. */
export async function usedToday(tx: Transaction, merchantId: string, asset: string): Promise<bigint> {
  const [used] = await tx.query<{ amount: bigint | null }>(
    'SELECT greatest(sum(amount), sum(sent)) AS amount FROM outflows WHERE merchant_id = $1 AND asset = $2 AND second >= $3',
    [merchantId, asset, windowStart(tx.now)],
  );
  return used?.amount ?? 0n;
}

export const outflowPruner = ({ database, now }: Deps): Worker =>
  pruner(database, 'outflows', 'second < $1', () => windowStart(now()) - SPARE_SECONDS);
