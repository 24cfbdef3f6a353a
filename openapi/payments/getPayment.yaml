x-route: GET /v1/payments/{id}
x-client: payments.get
operationId: getPayment
tags: [Payments]
summary: Read a payment
description: The payment as it now stands.
x-scope: payments:read
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/Payment" }
