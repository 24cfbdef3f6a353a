import type { Query } from '../../platform/db/database.ts';
import { bind, bindHandlers, type Handlers, type Offering } from '../../platform/feature.ts';
import { AUDIT_TIMEOUT_MS } from '../../platform/ledger/index.ts';
import { bookReturn, failureOfReturn, isLate, liftBar, raiseFlags } from './ach-returns.ts';
import { cancelDebits } from './cancel-debits.ts';
import { checker } from './checker.ts';
import { customerHandlers } from './customers/handlers.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { checkoutPage } from './pages/checkout.ts';
import { pageHandlers } from './pages/handlers.ts';
import { refundHandlers } from './payment-refunds/handlers.ts';
import { endRefund } from './payment-refunds/states.ts';
import { processorWebhookHandlers } from './processor-webhooks.ts';
import { openRails, type RailsDeps } from './rails.ts';
import { settlementHandlers } from './settlements/handlers.ts';
import { failPayment } from './states.ts';
import { findPayment, readClaims } from './store.ts';

export type { Flag } from './ach-returns.ts';
export { readLiveRails } from './rails.ts';

const serviceOf = (deps: Deps) => ({
  rails: deps.rails,
  read: (query: Query, id: string) => findPayment(query, { id }),
  checkoutPage: bind(deps, checkoutPage),
  bookReturn: bind(deps, bookReturn),
  cancelDebits: bind(deps, cancelDebits),
  endRefund: bind(deps, endRefund),
  failPayment: bind(deps, failPayment),
  failureOfReturn,
  isLate,
  liftBar,
  raiseFlags,
});

export type Payments = ReturnType<typeof serviceOf>;

export function createPayments(given: Omit<Deps, 'rails'> & RailsDeps): Offering<Payments> {
  const deps = { ...given, rails: openRails(given) };
  const all: Handlers<'payments', Deps> = {
    ...handlers,
    ...refundHandlers,
    ...customerHandlers,
    ...settlementHandlers,
    ...processorWebhookHandlers,
    ...pageHandlers,
  };
  return {
    handlers: bindHandlers(deps, all),
    service: serviceOf(deps),
    workers: [checker(deps)],
    claims: (snapshot) => readClaims(snapshot, undefined, AUDIT_TIMEOUT_MS),
  };
}
