import type { Feature } from '../feature.ts';
import { auditCustody } from './audit.ts';
import { handlers } from './handlers.ts';
import { solvencyChecker, solvencyGauges } from './solvency.ts';
import { queueSweeps } from './sweep-queue.ts';
import { sweeper } from './sweeper.ts';

export const custody: Feature<'custody'> = {
  handlers,
  workers: (gateway) =>
    gateway.chains.rails.flatMap((rail) => [
      solvencyChecker(gateway, rail),
      ...(rail.assets.some(({ sweepMin }) => sweepMin !== null) ? [sweeper(gateway, rail)] : []),
    ]),
  gauges: solvencyGauges,
  onDeposits: queueSweeps,
  audit: auditCustody,
};
