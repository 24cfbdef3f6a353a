// Generated from openapi/ by `npm run generate`. Do not edit.
import type { webhooks } from "./api.ts";

export interface Events {
  "deposit.confirming": webhooks["deposit.confirming"]["post"]["requestBody"]["content"]["application/json"];
  "deposit.confirmed": webhooks["deposit.confirmed"]["post"]["requestBody"]["content"]["application/json"];
  "deposit.reversed": webhooks["deposit.reversed"]["post"]["requestBody"]["content"]["application/json"];
  "withdrawal.created": webhooks["withdrawal.created"]["post"]["requestBody"]["content"]["application/json"];
  "withdrawal.approved": webhooks["withdrawal.approved"]["post"]["requestBody"]["content"]["application/json"];
  "withdrawal.broadcast": webhooks["withdrawal.broadcast"]["post"]["requestBody"]["content"]["application/json"];
  "withdrawal.confirmed": webhooks["withdrawal.confirmed"]["post"]["requestBody"]["content"]["application/json"];
  "withdrawal.failed": webhooks["withdrawal.failed"]["post"]["requestBody"]["content"]["application/json"];
  "invoice.created": webhooks["invoice.created"]["post"]["requestBody"]["content"]["application/json"];
  "invoice.confirming": webhooks["invoice.confirming"]["post"]["requestBody"]["content"]["application/json"];
  "invoice.underpaid": webhooks["invoice.underpaid"]["post"]["requestBody"]["content"]["application/json"];
  "invoice.paid": webhooks["invoice.paid"]["post"]["requestBody"]["content"]["application/json"];
  "invoice.expired": webhooks["invoice.expired"]["post"]["requestBody"]["content"]["application/json"];
  "invoice.cancelled": webhooks["invoice.cancelled"]["post"]["requestBody"]["content"]["application/json"];
  "invoice.partially_refunded": webhooks["invoice.partially_refunded"]["post"]["requestBody"]["content"]["application/json"];
  "invoice.refunded": webhooks["invoice.refunded"]["post"]["requestBody"]["content"]["application/json"];
  "invoice.reversed": webhooks["invoice.reversed"]["post"]["requestBody"]["content"]["application/json"];
  "invoice.updated": webhooks["invoice.updated"]["post"]["requestBody"]["content"]["application/json"];
  "refund.created": webhooks["refund.created"]["post"]["requestBody"]["content"]["application/json"];
  "refund.confirmed": webhooks["refund.confirmed"]["post"]["requestBody"]["content"]["application/json"];
  "refund.failed": webhooks["refund.failed"]["post"]["requestBody"]["content"]["application/json"];
  "payout.created": webhooks["payout.created"]["post"]["requestBody"]["content"]["application/json"];
  "payout.approved": webhooks["payout.approved"]["post"]["requestBody"]["content"]["application/json"];
  "payout.confirmed": webhooks["payout.confirmed"]["post"]["requestBody"]["content"]["application/json"];
  "payout.partially_failed": webhooks["payout.partially_failed"]["post"]["requestBody"]["content"]["application/json"];
  "payout.failed": webhooks["payout.failed"]["post"]["requestBody"]["content"]["application/json"];
  "order.created": webhooks["order.created"]["post"]["requestBody"]["content"]["application/json"];
  "order.filled": webhooks["order.filled"]["post"]["requestBody"]["content"]["application/json"];
  "order.failed": webhooks["order.failed"]["post"]["requestBody"]["content"]["application/json"];
  "offer.created": webhooks["offer.created"]["post"]["requestBody"]["content"]["application/json"];
  "offer.filled": webhooks["offer.filled"]["post"]["requestBody"]["content"]["application/json"];
  "offer.cancelled": webhooks["offer.cancelled"]["post"]["requestBody"]["content"]["application/json"];
  "matched_payment.created": webhooks["matched_payment.created"]["post"]["requestBody"]["content"]["application/json"];
  "matched_payment.paid": webhooks["matched_payment.paid"]["post"]["requestBody"]["content"]["application/json"];
  "matched_payment.completed": webhooks["matched_payment.completed"]["post"]["requestBody"]["content"]["application/json"];
  "matched_payment.cancelled": webhooks["matched_payment.cancelled"]["post"]["requestBody"]["content"]["application/json"];
  "matched_payment.expired": webhooks["matched_payment.expired"]["post"]["requestBody"]["content"]["application/json"];
}

export type EventType = keyof Events;
export type EventData<Type extends EventType> = Events[Type]["data"];
