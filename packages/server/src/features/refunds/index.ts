import { bind, bindHandlers, type Feature } from '../../platform/feature.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { followRefunds } from './states.ts';

export function createRefunds(deps: Deps): Feature {
  deps.withdrawals.onChange(bind(deps, followRefunds));
  return { handlers: bindHandlers(deps, handlers) };
}
