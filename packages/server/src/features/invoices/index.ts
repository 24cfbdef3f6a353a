import { bind, bindHandlers, type Offering } from '../../platform/feature.ts';
import { createAddressPool } from './address-pool.ts';
import { auditInvoices } from './audit.ts';
import type { Deps } from './deps.ts';
import { expirer } from './expirer.ts';
import { handlers } from './handlers.ts';
import { presentInvoice } from './present.ts';
import { collectFees, followDeposits, reviseInvoice, withRefund } from './revise.ts';
import { amountDue, isOpen, refundable, stateOf } from './states.ts';
import { readInvoice } from './store.ts';

const serviceOf = (deps: Deps) => ({
  read: readInvoice,
  revise: bind(deps, reviseInvoice),
  present: bind(deps, presentInvoice),
  amountDue,
  isOpen,
  refundable,
  stateOf,
  withRefund,
});

export type Invoices = ReturnType<typeof serviceOf>;

export function createInvoices(given: Omit<Deps, 'pool'>): Offering<Invoices> {
  const deps = { ...given, pool: createAddressPool(given) };
  deps.deposits.onChange(bind(deps, followDeposits));
  deps.balanceFunded.subscribe(bind(deps, collectFees));
  return {
    handlers: bindHandlers(deps, handlers),
    service: serviceOf(deps),
    start: deps.pool.dropForeign,
    workers: [expirer(deps), ...deps.pool.refillers],
    audit: auditInvoices,
    gauges: deps.pool.gauges,
  };
}
