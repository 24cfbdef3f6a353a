// Shares an instance's connections among merchants. A request that hangs keeps its slot until it times out, so what is
// fair cannot be restored later: each merchant is held to a fraction of the slots that are still free.

export const MAX_SLOTS = 4096;
/** One merchant alone can take 124 slots. Fifty that take all they can, one after another, leave over 800. */
const SHARE_OF_FREE = 1 / 32;
/** While this many are free, an idle endpoint gets a slot even if its merchant's other endpoints have used up the share. */
const RESERVE = MAX_SLOTS / 8;
/** Starting a request takes processor time, so a large backlog starts in rounds, and newer work can come in between. */
export const SLOTS_AT_ONCE = 256;
/** A lane that has kept up is served this many slots ahead of those that are late. */
const HEAD_START = 16;

/** An endpoint, and its requests in flight. */
export interface Lane {
  endpointId: string;
  merchantId: string;
  taken: number;
  /** The most that it may have. */
  width: number;
  /** It may have had more due than its last round gave it. */
  hasMore: boolean;
  /** Its oldest due delivery has waited for seconds. */
  isLate: boolean;
}

/**
 * How many more requests each waiting lane may start. Each slot goes to the merchant, and then the lane, that has fewest.
 * An attempt that is yet to be recorded has left its lane, and still counts against the total.
 */
export function shareSlots(all: Iterable<Lane>, waiting: Lane[], unrecorded = 0): Map<Lane, number> {
  const merchants = new Map<string, { taken: number }>();
  const merchantOf = ({ merchantId }: Lane): { taken: number } => {
    const merchant = merchants.get(merchantId) ?? { taken: 0 };
    merchants.set(merchantId, merchant);
    return merchant;
  };
  let free = MAX_SLOTS - unrecorded;
  for (const lane of all) {
    merchantOf(lane).taken += lane.taken;
    free -= lane.taken;
  }

  const bids = waiting.map((lane) => ({ lane, taken: lane.taken, merchant: merchantOf(lane) }));
  const rankOf = ({ lane, merchant }: (typeof bids)[number]): number => merchant.taken - (lane.isLate ? 0 : HEAD_START);
  const granted = new Map<Lane, number>();
  for (let given = 0; given < SLOTS_AT_ONCE; given++, free--) {
    let best: (typeof bids)[number] | undefined;
    for (const bid of bids) {
      const hasShare = bid.merchant.taken < free * SHARE_OF_FREE || (bid.taken === 0 && free > RESERVE);
      if (!hasShare || bid.taken >= bid.lane.width) continue;
      if (!best || (rankOf(bid) - rankOf(best) || bid.taken - best.taken) < 0) best = bid;
    }
    if (!best) break;
    best.merchant.taken++;
    granted.set(best.lane, ++best.taken - best.lane.taken);
  }
  return granted;
}
