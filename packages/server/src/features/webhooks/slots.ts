// Shares an instance's connections among merchants. A request that hangs keeps its slot until it times out, so what is
// fair cannot be restored later: each merchant is held to a fraction of the slots that are still free.

export const MAX_SLOTS = 4096;
/** One merchant alone can take 124 slots. Fifty that take all they can, one after another, leave over 800. */
const SHARE_OF_FREE = 1 / 32;
/** While this many are free, an idle endpoint gets a slot even if its merchant's other endpoints have used up the share. */
const RESERVE = MAX_SLOTS / 8;
/** Starting a request takes processor time, so a large backlog starts in rounds, and newer work can come in between. */
export const SLOTS_AT_ONCE = 256;
/** An endpoint that has kept up is served this many slots ahead of those that are late. */
const HEAD_START = 16;

/** An endpoint, and its requests in flight. */
export interface EndpointLoad {
  endpointId: string;
  merchantId: string;
  taken: number;
  /** The most that it may have. */
  limit: number;
  /** It may have had more due than its last round gave it. */
  hasMore: boolean;
  /** Its oldest due delivery has waited for seconds. */
  isLate: boolean;
}

/**
 * How many more requests each waiting endpoint may start. Each slot goes to the merchant, and then the endpoint, that has fewest.
 * An attempt that is yet to be recorded no longer counts against its endpoint, but still counts against the total.
 */
export function shareSlots(
  all: Iterable<EndpointLoad>,
  waiting: EndpointLoad[],
  unrecorded = 0,
): Map<EndpointLoad, number> {
  const merchants = new Map<string, { taken: number }>();
  const merchantOf = ({ merchantId }: EndpointLoad): { taken: number } => {
    const merchant = merchants.get(merchantId) ?? { taken: 0 };
    merchants.set(merchantId, merchant);
    return merchant;
  };
  let free = MAX_SLOTS - unrecorded;
  for (const load of all) {
    merchantOf(load).taken += load.taken;
    free -= load.taken;
  }

  const bids = waiting.map((load) => ({ load, taken: load.taken, merchant: merchantOf(load) }));
  const rankOf = ({ load, merchant }: (typeof bids)[number]): number => merchant.taken - (load.isLate ? 0 : HEAD_START);
  const granted = new Map<EndpointLoad, number>();
  for (let given = 0; given < SLOTS_AT_ONCE; given++, free--) {
    let best: (typeof bids)[number] | undefined;
    for (const bid of bids) {
      const hasShare = bid.merchant.taken < free * SHARE_OF_FREE || (bid.taken === 0 && free > RESERVE);
      if (!hasShare || bid.taken >= bid.load.limit) continue;
      if (!best || (rankOf(bid) - rankOf(best) || bid.taken - best.taken) < 0) best = bid;
    }
    if (!best) break;
    best.merchant.taken++;
    granted.set(best.load, ++best.taken - best.load.taken);
  }
  return granted;
}
