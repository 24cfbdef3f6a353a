x-route: GET /v1/payments/{id}/refunds
x-client: payments.refunds.list
operationId: listPaymentRefunds
tags: [Payments]
summary: List a payment's refunds
description: Its refunds, the failed ones too.
x-scope: payments:read
x-errors: [NOT_FOUND]
x-reply:
  page: { $ref: "schemas.yaml#/PaymentRefund" }
