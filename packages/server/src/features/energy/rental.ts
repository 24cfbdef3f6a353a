// The gateway as its own customer: energy for a TRC-20 transfer, when that costs less than the TRX that it would burn.

import type { Price } from '@tillgate/rails/chain';
import { HOUSE } from '../../platform/ledger/index.ts';
import { withDeadline } from '../../platform/runtime/deadline.ts';
import { advanceUntilEnded } from './buyer.ts';
import type { Deps } from './deps.ts';
import { gatherQuotes } from './quotes.ts';
import { insertOrder } from './states.ts';
import type { OrderRow } from './store.ts';
import * as store from './store.ts';

export interface EnergyNeed {
  /** The transfer that needs it. A repeat with this id rents nothing more. */
  id: string;
  address: string;
  energy: number;
  /** What burning TRX for this energy would cost. */
  maxCostSun: bigint;
}

/** The shortest time for which every provider rents. */
const DURATION_SECONDS = 3600;
/** How long a transfer waits for its energy, over all attempts, before it burns TRX instead. */
const WAIT_MS = 20_000;
/** For the quotes and the database, on top of the wait. */
const SLACK_MS = 5000;

async function order(deps: Deps, { id, address, energy, maxCostSun }: EnergyNeed): Promise<OrderRow | undefined> {
  const quotes = await gatherQuotes(deps, ({ minimum }) => ({
    amount: Math.max(energy, minimum),
    durationSeconds: DURATION_SECONDS,
    receiver: address,
  }));
  const [best, ...others] = quotes.filter(({ costSun }) => costSun < maxCostSun);
  if (!best) return undefined;
  const earlier = store.byNeed(id);
  return deps.write(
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

async function rent(deps: Deps, need: EnergyNeed): Promise<boolean> {
  const earlier = await store.findByNeed(deps.database.query, { id: need.id });
  const placed = earlier ?? (await order(deps, need));
  if (!placed) return false;
  const { delivered, sent_at } = await advanceUntilEnded(deps, placed.id, Number(placed.send_by) - Date.now());
  return delivered >= need.energy && Date.now() < Number(sent_at) + DURATION_SECONDS * 1000;
}

/**
 * True once the energy is delegated. It never throws. An order that is still pending when this gives up is followed to its
 * end by the worker, and booked then.
 */
export async function rentEnergy(deps: Deps, need: EnergyNeed): Promise<boolean> {
  if (deps.providers.length === 0 || need.energy <= 0) return false;
  try {
    return await withDeadline(rent(deps, need), WAIT_MS + SLACK_MS, () => new Error('It took too long'));
  } catch (err) {
    deps.log.warn({ err, transfer: need.id }, 'no energy could be rented');
    return false;
  }
}

/** Rents the energy that a transfer needs beyond `spare`. False if TRX will have to be burnt for it. */
export async function rentForTransfer(
  rent: (need: EnergyNeed) => Promise<boolean>,
  id: string,
  address: string,
  { energy }: Price,
  spare: number,
): Promise<boolean> {
  if (!energy || spare >= energy.units) return true;
  const lacking = energy.units - Math.max(0, spare);
  return rent({
    id,
    address,
    energy: lacking,
    maxCostSun: (energy.burnCost * BigInt(lacking)) / BigInt(energy.units),
  });
}
