import { isNotSetAside, processTogether } from '../../platform/db/set-aside.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import type { PaymentRow } from './rows.ts';
import { booksFor, EXPIRE, movePayment } from './states.ts';

const AT_ONCE = 100;
const MIN_DISPUTERS = 3;

const UNPAID = "SELECT * FROM matched_payments WHERE status = 'matched' AND expires_at <= $1";

// One seller's word never frees an escrow, or it could keep both the fiat and the coins. It takes several sellers that
// dispute the same taker, and more of them than have only been paid by it.
const DISPUTED = `
  WITH overdue AS (
    SELECT * FROM matched_payments WHERE status = 'paid' AND disputed_at <= $1::timestamptz - interval '72 hours'
  ), takers AS MATERIALIZED (
    SELECT merchant_id FROM (SELECT DISTINCT merchant_id FROM overdue) taker WHERE (
      SELECT count(*) FILTER (WHERE disputes) >= ${MIN_DISPUTERS}
        AND count(*) FILTER (WHERE disputes) > count(*) FILTER (WHERE was_paid AND NOT disputes)
      FROM (
        SELECT bool_or(disputed_at IS NOT NULL AND status <> 'completed') AS disputes, bool_or(status = 'completed') AS was_paid
        FROM matched_payments p
        WHERE p.merchant_id = taker.merchant_id AND (created_at > $1::timestamptz - interval '720 hours' OR status = 'paid')
        GROUP BY counterparty_id
      ) sellers
    )
  )
  SELECT * FROM overdue WHERE merchant_id IN (SELECT merchant_id FROM takers)`;

/** `due` selects the payments that expire at the time `$1`. It is run again under the books' locks. */
function expirer(deps: Deps, name: string, due: string, intervalMs: number): Worker {
  const expire = (rows: PaymentRow[]): Promise<void> =>
    deps.write({ merchants: rows.flatMap((row) => booksFor(row, EXPIRE)), alone: true }, async (tx) => {
      const still = await tx.query<PaymentRow>(`${due} AND id = ANY($2)`, [tx.now, rows.map(({ id }) => id)]);
      for (const row of still) await movePayment(deps, tx, row, EXPIRE);
    });
  const next = `${due} AND ${isNotSetAside(name, 'id')} ORDER BY expires_at LIMIT ${AT_ONCE}`;
  async function runOnce(): Promise<boolean> {
    const rows = await deps.database.query<PaymentRow>(next, [deps.now()]);
    await processTogether(deps, name, rows, expire);
    return rows.length === AT_ONCE;
  }
  return { name, intervalMs, follows: ['clock'], runOnce };
}

export const expirers = (deps: Deps): Worker[] => [
  expirer(deps, 'expire matched payments', UNPAID, 1000),
  expirer(deps, 'expire disputed payments', DISPUTED, 60_000),
];
