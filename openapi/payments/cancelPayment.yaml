x-route: POST /v1/payments/{id}/cancel
x-client: payments.cancel
operationId: cancelPayment
tags: [Payments]
summary: Cancel a payment
description: >-
  Ends a payment that is `requires_method`, or an ACH debit that is `processing` and still waits for a bank file. A debit
  is either filed or cancelled, never both.
x-scope: payments:write
x-idempotent: true
x-errors: [NOT_FOUND, INVALID_STATE_TRANSITION]
x-reply:
  object: { $ref: "schemas.yaml#/Payment" }
