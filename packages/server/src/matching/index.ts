import type { Feature } from '../feature.ts';
import { expirers } from './expirer.ts';
import { handlers } from './handlers.ts';

export const matching: Feature<'matching'> = {
  handlers,
  workers: expirers,
  // From the payments themselves and not from `reserved`, so that the audit also finds an offer that has miscounted.
  claims: {
    held: `SELECT merchant_id, asset, remaining FROM offers WHERE status = 'open'
      UNION ALL SELECT counterparty_id, asset, amount FROM matched_payments WHERE status IN ('matched', 'paid')`,
  },
};
