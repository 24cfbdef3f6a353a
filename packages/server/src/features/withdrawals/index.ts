import { batchedRead } from '../../platform/db/batcher.ts';
import { bind, bindHandlers, type Offering } from '../../platform/feature.ts';
import { createTopic } from '../../platform/runtime/topic.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { booksForSending, holdWithdrawals, readRecipient } from './hold.ts';
import { presentWithdrawal } from './rows.ts';
import { sender } from './sender.ts';
import { settler } from './settler.ts';
import { moveWithdrawals } from './states.ts';

export type { Recipient } from './hold.ts';
export type { WithdrawalRow } from './rows.ts';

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
    (ids) => given.database.query('SELECT * FROM withdrawals WHERE id = ANY($1)', [ids]),
    (row) => row.id,
  );
  const deps: Deps = { ...given, changes: createTopic(), read };
  return {
    handlers: bindHandlers(deps, handlers),
    service: serviceOf(deps),
    workers: deps.chains.rails.flatMap((rail) => [sender(deps, rail), settler(deps, rail)]),
    claims: (snapshot) =>
      snapshot(
        `SELECT merchant_id, asset, account, sum(amount) AS amount FROM (SELECT merchant_id, asset, 'held', amount + fee FROM withdrawals WHERE status NOT IN ('confirmed', 'failed')) c (merchant_id, asset, account, amount) GROUP BY 1, 2, 3`,
        undefined,
        600_000,
      ),
  };
}
