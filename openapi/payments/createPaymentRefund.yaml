x-route: POST /v1/payments/{id}/refunds
x-client: payments.refunds.create
operationId: createPaymentRefund
tags: [Payments]
summary: Refund a payment
description: >-
  Sends money back the way it came. The payment must have settled, and not have been returned or charged back. Its
  refunds together never pass its amount less its fee. To refund all that is left, send `{}`.
x-scope: refunds:write
x-idempotent: true
x-errors:
  [
    NOT_FOUND,
    INVALID_STATE_TRANSITION,
    REFUND_EXCEEDS_NET,
    INSUFFICIENT_BALANCE,
    REFUNDS_DISABLED,
    PROCESSOR_UNAVAILABLE,
  ]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        properties:
          amount:
            $ref: "../common/amounts.yaml#/CentsInput"
            description: In cents. Defaults to all that is left. `null` is refused.
            x-refuses-null: true
      example: { amount: 1500 }
x-reply:
  object: { $ref: "schemas.yaml#/PaymentRefund" }
