import { isNotSetAside, processTogether } from '../db/set-aside.ts';
import type { Gateway } from '../gateway.ts';
import type { Worker } from '../runtime/workers.ts';
import { booksFor, EXPIRE, movePayment } from './moves.ts';
import type { PaymentRow } from './rows.ts';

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
function expirer(gateway: Gateway, name: string, due: string, intervalMs: number): Worker {
  const expire = (rows: PaymentRow[]): Promise<void> =>
    gateway.write({ merchants: rows.flatMap((row) => booksFor(row, EXPIRE)), alone: true }, async (tx) => {
      const still = await tx.query<PaymentRow>(`${due} AND id = ANY($2)`, [tx.now, rows.map(({ id }) => id)]);
      for (const row of still) await movePayment(gateway, tx, row, EXPIRE);
    });
  const next = `${due} AND ${isNotSetAside(name, 'id')} ORDER BY expires_at LIMIT ${AT_ONCE}`;
  async function runOnce(): Promise<boolean> {
    const rows = await gateway.database.query<PaymentRow>(next, [gateway.now()]);
    await processTogether(gateway, name, rows, expire);
    return rows.length === AT_ONCE;
  }
  return { name, intervalMs, follows: ['clock'], runOnce };
}

export const expirers = (gateway: Gateway): Worker[] => [
  expirer(gateway, 'expire matched payments', UNPAID, 1000),
  expirer(gateway, 'expire disputed payments', DISPUTED, 60_000),
];
