import type { Gateway } from '../gateway.ts';
import type { Worker } from '../runtime/workers.ts';
import { booksFor, type Move, movePayment } from './moves.ts';
import type { PaymentRow } from './rows.ts';

const AT_ONCE = 100;
const EXPIRE: Move = { by: 'clock', to: 'expired' };

async function expireOnce(gateway: Gateway): Promise<boolean> {
  const due = await gateway.database.query<PaymentRow>(
    `SELECT * FROM matched_payments WHERE status = 'matched' AND expires_at <= $1 ORDER BY expires_at LIMIT ${AT_ONCE}`,
    [gateway.now()],
  );
  if (due.length === 0) return false;
  await gateway.write({ merchants: due.flatMap((row) => booksFor(row, EXPIRE)), alone: true }, async (tx) => {
    const still = await tx.query<PaymentRow>(
      "SELECT * FROM matched_payments WHERE id = ANY($1) AND status = 'matched'",
      [due.map(({ id }) => id)],
    );
    for (const row of still) await movePayment(gateway, tx, row, EXPIRE);
  });
  return true;
}

export function expirer(gateway: Gateway): Worker {
  return { name: 'expire matched payments', intervalMs: 1000, follows: ['clock'], runOnce: () => expireOnce(gateway) };
}
