import type { Feature } from '../feature.ts';
import { auditInvoices } from './audit.ts';
import { expirer } from './expirer.ts';
import { handlers } from './handlers.ts';
import { dropForeignPool, poolGauges, refillers } from './pool.ts';
import { collectFees, followDeposits } from './revise.ts';

export { reviseInvoice, withRefund } from './revise.ts';
export { type InvoiceRow, presentInvoice, readInvoice } from './rows.ts';
export { amountDue, isOpen, refundable, standingOf } from './standing.ts';

export const invoices: Feature<'invoices'> = {
  handlers,
  start(gateway) {
    gateway.onFunded.push(collectFees(gateway));
    return dropForeignPool(gateway);
  },
  workers: (gateway) => [expirer(gateway), ...refillers(gateway)],
  onDeposits: followDeposits,
  audit: auditInvoices,
  gauges: poolGauges,
};
