import { bind, bindHandlers, type Feature } from '../../platform/feature.ts';
import type { Deps } from './deps.ts';
import { followPayouts } from './follow.ts';
import { handlers } from './handlers.ts';

export function createPayouts(deps: Deps): Feature {
  deps.withdrawals.onChange(bind(deps, followPayouts));
  return { handlers: bindHandlers(deps, handlers) };
}
