import { bind, bindHandlers, type Feature } from '../../platform/feature.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { followPayouts } from './states.ts';

export function createPayouts(deps: Deps): Feature {
  deps.withdrawals.onChange(bind(deps, followPayouts));
  return { handlers: bindHandlers(deps, handlers) };
}
