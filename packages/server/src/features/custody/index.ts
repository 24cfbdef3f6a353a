import { bind, bindHandlers, type Feature } from '../../platform/feature.ts';
import { auditCustody } from './audit.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { solvencyChecker, solvencyGauges } from './solvency.ts';
import { queueSweeps } from './sweep-queue.ts';
import { sweeper } from './sweeper.ts';

export function createCustody(deps: Deps): Feature {
  deps.deposits.onChange(bind(deps, queueSweeps));
  return {
    handlers: bindHandlers(deps, handlers),
    workers: deps.chains.rails.flatMap((rail) => [
      solvencyChecker(deps, rail),
      ...(rail.assets.some(({ sweepMin }) => sweepMin !== null) ? [sweeper(deps, rail)] : []),
    ]),
    gauges: bind(deps, solvencyGauges),
    audit: bind(deps, auditCustody),
  };
}
