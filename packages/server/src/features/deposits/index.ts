import { NodeUnavailable } from '@tillgate/rails/chain';
import { startCursor } from '../../platform/chains/index.ts';
import { bind, bindHandlers, type Offering } from '../../platform/feature.ts';
import { AUDIT_TIMEOUT_MS } from '../../platform/ledger/index.ts';
import { StartupError } from '../../platform/runtime/startup-error.ts';
import { createTopic } from '../../platform/runtime/topic.ts';
import { issueAddress } from './addresses.ts';
import { balanceChecker } from './balance-checker.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { presentDeposit } from './present.ts';
import { scanner } from './scanner.ts';
import * as store from './store.ts';
import { surplusAt } from './surplus.ts';

export type { DepositRow } from './store.ts';

const serviceOf = (deps: Deps) => ({
  onChange: deps.changes.subscribe,
  issueAddress: bind(deps.chains, issueAddress),
  surplusAt: bind(deps, surplusAt),
  present: async (row: store.DepositRow) =>
    presentDeposit(deps.assets, row, (await store.readInvoiceIds(deps.database.query, [row])).get(row.address)),
});

export type Deposits = ReturnType<typeof serviceOf>;

export function createDeposits(given: Omit<Deps, 'changes'>): Offering<Deposits> {
  const deps: Deps = { ...given, changes: createTopic() };
  const { rails } = deps.chains;
  return {
    handlers: bindHandlers(deps, handlers),
    service: serviceOf(deps),
    async start() {
      await Promise.all(rails.map((rail) => startCursor(deps, rail))).catch((error) => {
        throw error instanceof NodeUnavailable ? new StartupError(`Cannot begin to read ${error.message}.`) : error;
      });
    },
    workers: rails.flatMap((rail) => [
      scanner(deps, rail),
      ...(rail.hasUnreportedTransfers ? [balanceChecker(deps, rail)] : []),
    ]),
    claims: (snapshot) => store.readClaims(snapshot, undefined, AUDIT_TIMEOUT_MS),
  };
}
