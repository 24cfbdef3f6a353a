import { bindHandlers, type Feature } from '../../platform/feature.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';

export const createDashboard = (deps: Deps): Feature => ({ handlers: bindHandlers(deps, handlers) });
