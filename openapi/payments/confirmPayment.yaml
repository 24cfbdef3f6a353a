x-route: POST /v1/payments/{id}/confirm
x-client: payments.confirm
operationId: confirmPayment
tags: [Payments]
summary: Give a payment its method
description: >-
  Charges a payment that is `requires_method`. If the method is refused, the payment waits for another. Once the
  customer has been given the processor's hosted page, it can be paid only there.
x-scope: payments:write
x-idempotent: true
x-errors:
  - NOT_FOUND
  - INVALID_STATE_TRANSITION
  - CARD_DECLINED
  - ACH_INSUFFICIENT_FUNDS
  - ACH_ACCOUNT_CLOSED
  - ACH_UNAUTHORIZED_DEBIT
  - ACH_ACCOUNT_FROZEN
  - CUSTOMER_BLOCKED
  - REVERIFICATION_REQUIRED
  - KYC_REQUIRED
  - PROCESSOR_UNAVAILABLE
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [method]
        properties:
          method: { $ref: "schemas.yaml#/PaymentMethodInput" }
      example: { method: { type: card, token: tok_ok } }
x-reply:
  object: { $ref: "schemas.yaml#/Payment" }
