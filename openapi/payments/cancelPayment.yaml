x-route: POST /v1/payments/{id}/cancel
x-client: payments.cancel
operationId: cancelPayment
tags: [Payments]
summary: Cancel a payment
description: Ends a payment that is `requires_method`.
x-scope: payments:write
x-idempotent: true
x-errors: [NOT_FOUND, INVALID_STATE_TRANSITION]
x-reply:
  object: { $ref: "schemas.yaml#/Payment" }
