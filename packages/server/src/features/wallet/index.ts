import { batchedRead } from '../../platform/db/batcher.ts';
import { bind, bindHandlers, type Offering } from '../../platform/feature.ts';
import { controlsOf } from './controls.ts';
import { countOutflow, outflowPruner } from './daily-outflow.ts';
import type { Deps } from './deps.ts';
import { admit, checkFunds, checkPauses, insufficient, pauseOf, readGate } from './gate.ts';
import { handlers } from './handlers.ts';
import * as store from './store.ts';

export type { Control } from './controls.ts';
export type { Gate, GateError } from './gate.ts';

const serviceOf = (deps: Deps) => ({
  admit: bind(deps, admit),
  checkFunds: bind(deps, checkFunds),
  checkPauses: bind(deps, checkPauses),
  read: readGate,
  countOutflow,
  insufficient,
  pauseOf,
  controlsOf,
});

export type OutflowGate = ReturnType<typeof serviceOf>;

export function createWallet(given: Omit<Deps, 'readBalances'>): Offering<OutflowGate> {
  const readBalances: Deps['readBalances'] = batchedRead(
    (merchantIds) => store.readBalances(given.database.query, { merchantIds }),
    (row) => row.merchant_id,
  );
  const deps = { ...given, readBalances };
  return { handlers: bindHandlers(deps, handlers), workers: [outflowPruner(deps)], service: serviceOf(deps) };
}
