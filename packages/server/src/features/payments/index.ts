import { bind, bindHandlers, type Handlers, type Offering } from '../../platform/feature.ts';
import { cancelDebits } from './cancel-debits.ts';
import { checker } from './checker.ts';
import { checkoutHandlers, checkoutPage } from './checkout-page.ts';
import { customerHandlers } from './customer-handlers.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { newsHandlers } from './processor-webhooks.ts';
import { openRails } from './rails.ts';
import { refundHandlers } from './refund-handlers.ts';
import { endRefund } from './refunds.ts';
import { bookReturn, failureOfReturn, isLate, liftBar, raiseFlags } from './returns.ts';
import { readPayment } from './rows.ts';
import { settlementHandlers } from './settlement-handlers.ts';
import { failPayment } from './states.ts';
import { verificationHandlers } from './verification-page.ts';

export { readLiveRails } from './rails.ts';
export type { Flag } from './returns.ts';
export type { PaymentRow, RefundRow } from './rows.ts';

const serviceOf = (deps: Deps) => ({
  rails: deps.rails,
  read: readPayment,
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

export function createPayments(given: Omit<Deps, 'rails'>): Offering<Payments> {
  const deps = { ...given, rails: openRails(given) };
  const all: Handlers<'payments', Deps> = {
    ...handlers,
    ...refundHandlers,
    ...customerHandlers,
    ...settlementHandlers,
    ...newsHandlers,
    ...checkoutHandlers,
    ...verificationHandlers,
  };
  return {
    handlers: bindHandlers(deps, all),
    service: serviceOf(deps),
    workers: [checker(deps)],
    claims: (snapshot) =>
      snapshot(
        `SELECT merchant_id, asset, account, sum(amount) AS amount FROM (SELECT merchant_id, 'USD', 'pending', amount FROM payments WHERE funds = 'pending' UNION ALL SELECT merchant_id, 'USD', 'held', amount FROM payment_refunds WHERE status = 'processing') c (merchant_id, asset, account, amount) GROUP BY 1, 2, 3`,
        undefined,
        600_000,
      ),
  };
}
