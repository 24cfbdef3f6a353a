import { takeFault } from '../../platform/db/sandbox-faults.ts';
import { bind, bindHandlers, type Offering } from '../../platform/feature.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import * as store from './store.ts';

/** The two faults that hit a request itself. Each is a real failure, which takes the path that any other would. */
async function injectFaults(deps: Deps): Promise<void> {
  if (await takeFault(deps, 'internal_error')) await store.divideByZero(deps.database.query);
  if (await takeFault(deps, 'unclassified_error')) throw new Error('The unclassified_error fault struck');
}

export const createSandbox = (deps: Deps): Offering<{ injectFaults(): Promise<void> }> => ({
  handlers: bindHandlers(deps, handlers),
  service: { injectFaults: bind(deps, injectFaults) },
});
