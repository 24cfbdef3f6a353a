import { setAsideGauge } from '../../platform/db/set-aside.ts';
import { bindHandlers, type Feature } from '../../platform/feature.ts';
import { chainGauges } from './chain-gauges.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';

export const createSystem = (deps: Deps): Feature => ({
  handlers: bindHandlers(deps, handlers),
  gauges: async () => [await setAsideGauge(deps.database), ...(await chainGauges(deps))],
});
