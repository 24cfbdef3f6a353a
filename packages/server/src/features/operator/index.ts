import { bindHandlers, type Offering } from '../../platform/feature.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { checkLimit, countRows } from './limits.ts';
import { readMerchant } from './rows.ts';

export type { MerchantRow } from './rows.ts';

const service = { read: readMerchant, checkLimit, countRows };

export type Merchants = typeof service;

export const createOperator = (deps: Deps): Offering<Merchants> => ({
  handlers: bindHandlers(deps, handlers),
  service,
});
