import { batchedRead } from '../../platform/db/batcher.ts';
import { bind, bindHandlers, type Offering } from '../../platform/feature.ts';
import { AUDIT_TIMEOUT_MS } from '../../platform/ledger/index.ts';
import { createTopic } from '../../platform/runtime/topic.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { booksForSending, holdWithdrawals, readRecipient } from './hold.ts';
import { presentWithdrawal } from './present.ts';
import { sender } from './sender.ts';
import { settler } from './settler.ts';
import { moveWithdrawals } from './states.ts';
import * as store from './store.ts';

export type { Recipient } from './hold.ts';
export type { WithdrawalRow } from './store.ts';

const serviceOf = (deps: Deps) => ({
  onChange: deps.changes.subscribe,
  hold: bind(deps, holdWithdrawals),
  move: bind(deps, moveWithdrawals),
  present: bind(deps.assets, presentWithdrawal),
  booksForSending,
  readRecipient,
});

export type Withdrawals = ReturnType<typeof serviceOf>;

export function createWithdrawals(given: Omit<Deps, 'changes' | 'read'>): Offering<Withdrawals> {
  const read: Deps['read'] = batchedRead(
    (ids) => store.readWithdrawals(given.database.query, { ids }),
    (row) => row.id,
  );
  const deps: Deps = { ...given, changes: createTopic(), read };
  return {
    handlers: bindHandlers(deps, handlers),
    service: serviceOf(deps),
    workers: deps.chains.rails.flatMap((rail) => [sender(deps, rail), settler(deps, rail)]),
    claims: (snapshot) => store.readClaims(snapshot, undefined, AUDIT_TIMEOUT_MS),
  };
}
