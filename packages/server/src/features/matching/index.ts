import { bindHandlers, type Feature } from '../../platform/feature.ts';
import { concurrencyLimit } from './concurrency-limit.ts';
import type { Deps } from './deps.ts';
import { expirers } from './expirer.ts';
import { handlers } from './handlers.ts';
import { createWaitingList } from './waiting.ts';

export function createMatching(given: Omit<Deps, 'inTurn' | 'waiting'>): Feature {
  const deps = { ...given, inTurn: concurrencyLimit(), waiting: createWaitingList(given) };
  return {
    handlers: bindHandlers(deps, handlers),
    workers: expirers(deps),
    // From the payments themselves and not from `reserved`, so that the audit also finds an offer that has miscounted.
    claims: (snapshot) =>
      snapshot(
        `SELECT merchant_id, asset, account, sum(amount) AS amount FROM (SELECT merchant_id, asset, 'held', remaining FROM offers WHERE status = 'open' UNION ALL SELECT counterparty_id, asset, 'held', amount FROM matched_payments WHERE status IN ('matched', 'paid')) c (merchant_id, asset, account, amount) GROUP BY 1, 2, 3`,
        undefined,
        600_000,
      ),
  };
}
