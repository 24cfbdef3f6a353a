// The gateway as its own customer: energy for a TRC-20 transfer, when that costs less than the TRX that it would burn.
import type { EnergyNeed } from '../feature.ts';
import type { Gateway } from '../gateway.ts';
import { HOUSE, lookupBy } from '../ledger/index.ts';
import { withDeadline } from '../runtime/deadline.ts';
import { insertOrder } from './booking.ts';
import { pursue } from './buyer.ts';
import { providersOf } from './providers.ts';
import { gatherQuotes } from './quotes.ts';
import type { OrderRow } from './rows.ts';

/** The shortest time for which every provider rents. */
const DURATION_SECONDS = 3600;
/** How long a transfer waits for its energy, over all attempts, before it burns TRX instead. */
const WAIT_MS = 20_000;
/** For the quotes and the database, on top of the wait. */
const SLACK_MS = 5000;

const byNeed = lookupBy<OrderRow>('energy_orders', ['need_id']);

async function order(gateway: Gateway, { id, address, energy, maxCostSun }: EnergyNeed): Promise<OrderRow | undefined> {
  const quotes = await gatherQuotes(gateway, ({ minimum }) => ({
    amount: Math.max(energy, minimum),
    durationSeconds: DURATION_SECONDS,
    receiver: address,
  }));
  const [best, ...others] = quotes.filter(({ costSun }) => costSun < maxCostSun);
  if (!best) return undefined;
  const earlier = byNeed(id);
  return gateway.write(
    { merchants: [HOUSE], lookups: [earlier] },
    (tx) =>
      earlier.row ??
      insertOrder(tx, {
        merchant_id: HOUSE,
        need_id: id,
        target_address: address,
        duration_seconds: DURATION_SECONDS,
        max_price_sun: null,
        routes: [best, ...others],
        send_by: new Date(Date.now() + WAIT_MS),
      }),
  );
}

async function rent(gateway: Gateway, need: EnergyNeed): Promise<boolean> {
  const [earlier] = await gateway.database.query<OrderRow>('SELECT * FROM energy_orders WHERE need_id = $1', [need.id]);
  const placed = earlier ?? (await order(gateway, need));
  if (!placed) return false;
  const { delivered, sent_at } = await pursue(gateway, placed.id, Number(placed.send_by) - Date.now());
  return delivered >= need.energy && Date.now() < Number(sent_at) + DURATION_SECONDS * 1000;
}

/** An order that is still pending when this gives up is followed to its end by the worker, and booked then. */
export async function rentEnergy(gateway: Gateway, need: EnergyNeed): Promise<boolean> {
  if (providersOf(gateway).length === 0 || need.energy <= 0) return false;
  try {
    return await withDeadline(rent(gateway, need), WAIT_MS + SLACK_MS, () => new Error('It took too long'));
  } catch (err) {
    gateway.log.warn({ err, transfer: need.id }, 'no energy could be rented');
    return false;
  }
}
