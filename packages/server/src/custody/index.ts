import type { Feature } from '../feature.ts';
import { auditCustody } from './audit.ts';
import { handlers } from './handlers.ts';
import { queueSweeps } from './sweep-queue.ts';
import { sweeper } from './sweeper.ts';

export const custody: Feature<'custody'> = {
  handlers,
  workers: (gateway) =>
    gateway.chains.rails
      .filter(({ assets }) => assets.some(({ sweepMin }) => sweepMin !== null))
      .map((rail) => sweeper(gateway, rail)),
  onDeposits: queueSweeps,
  audit: auditCustody,
};
