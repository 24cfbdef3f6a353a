import { bind, bindHandlers, type Feature } from '../../platform/feature.ts';
import type { Deps } from './deps.ts';
import { followRefunds } from './follow.ts';
import { handlers } from './handlers.ts';

export function createRefunds(deps: Deps): Feature {
  deps.withdrawals.onChange(bind(deps, followRefunds));
  return { handlers: bindHandlers(deps, handlers) };
}
