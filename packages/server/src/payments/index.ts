import type { Feature } from '../feature.ts';
import { checker } from './checker.ts';
import { checkoutHandlers, checkoutPage } from './checkout-page.ts';
import { customerHandlers } from './customer-handlers.ts';
import { handlers } from './handlers.ts';
import { newsHandlers } from './news.ts';
import { railsOf } from './rails.ts';
import { refundHandlers } from './refund-handlers.ts';
import { settlementHandlers } from './settlement-handlers.ts';
import { verificationHandlers } from './verification-page.ts';

export { cancelDebits } from './cancel-debits.ts';
export { failPayment } from './moves.ts';
export { railsOf, readLiveRails } from './rails.ts';
export { endRefund } from './refunds.ts';
export { bookReturn, type Flag, failureOfReturn, isLate, liftBar, raiseFlags } from './returns.ts';
export { type PaymentRow, type RefundRow, readPayment } from './rows.ts';

export const payments: Feature<'payments'> = {
  handlers: {
    ...handlers,
    ...refundHandlers,
    ...customerHandlers,
    ...settlementHandlers,
    ...newsHandlers,
    ...checkoutHandlers,
    ...verificationHandlers,
  },
  checkoutPage,
  start: (gateway) => void railsOf(gateway),
  workers: (gateway) => [checker(gateway)],
  claims: {
    pending: "SELECT merchant_id, 'USD', amount FROM payments WHERE funds = 'pending'",
    held: "SELECT merchant_id, 'USD', amount FROM payment_refunds WHERE status = 'processing'",
  },
};
