// How many rows of each kind a merchant may have. The operator sets each limit on the merchant.
import type { Refuse } from '../../platform/runtime/refusal.ts';

export const DEFAULT_LIMITS = {
  max_keys: 1000,
  max_deposit_addresses: 1_000_000,
  max_open_addresses: 10_000,
  max_open_offers: 100_000,
  max_open_matches: 10_000,
  /** A percentage. */
  max_market_share: 50,
  max_webhook_endpoints: 16,
};

export type Limits = typeof DEFAULT_LIMITS;

/** Refuses one more row to a merchant that has `count` of them. Count inside the commit that adds the row. */
export function checkLimit(
  merchant: Limits,
  setting: keyof Limits,
  count: number,
  refuse: Refuse<'LIMIT_REACHED'>,
): void {
  if (count >= merchant[setting]) throw refuse('LIMIT_REACHED', { setting, limit: merchant[setting] });
}
