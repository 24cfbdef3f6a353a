import { bindHandlers, type Offering } from '../../platform/feature.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { checkLimit } from './limits.ts';
import { countRows, readMerchant } from './store.ts';

export type { MerchantRow } from './store.ts';

const service = { read: readMerchant, checkLimit, countRows };

export type Merchants = typeof service;

export const createOperator = (deps: Deps): Offering<Merchants> => ({
  handlers: bindHandlers(deps, handlers),
  service,
});
