import { Semaphore, withTimeout } from 'async-mutex';
import { DatabaseUnavailable } from '../../platform/db/database.ts';
import { bindHandlers, type Feature } from '../../platform/feature.ts';
import { AUDIT_TIMEOUT_MS } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { expirers } from './expirer.ts';
import { handlers } from './handlers.ts';
import * as store from './store.ts';
import { createWaitingList } from './waiting.ts';

// A thousand requests may arrive, wake or reach their window's end together. Only a few at a time go to the database,
// so that they take neither the whole pool nor a whole commit from the rest of the API.
const SEARCHES_AT_ONCE = 6;
const MAX_WAIT_MS = 30_000;

export function createMatching(given: Omit<Deps, 'searchLimit' | 'waiting'>): Feature {
  const overloaded = new DatabaseUnavailable('Too many payments are being matched');
  const searchLimit = withTimeout(new Semaphore(SEARCHES_AT_ONCE), MAX_WAIT_MS, overloaded);
  const deps = { ...given, searchLimit, waiting: createWaitingList(given) };
  return {
    handlers: bindHandlers(deps, handlers),
    workers: expirers(deps),
    claims: (snapshot) => store.readClaims(snapshot, undefined, AUDIT_TIMEOUT_MS),
  };
}
