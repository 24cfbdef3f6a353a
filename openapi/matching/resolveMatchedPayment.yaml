x-route: POST /v1/operator/matched-payments/{id}/resolve
x-client: operator.matchedPayments.resolve
operationId: resolveMatchedPayment
tags: [Matched payments]
summary: Resolve a matched payment
description: >-
  Ends a `matched` or `paid` payment on which its two sides do not agree, or completes an `expired` one whose fiat came
  late. The coins for that come from the offer if it still has them, and otherwise from the counterparty's available
  balance. The pause, and the counterparty's status, debt and daily cap, can each refuse it.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT, PAYOUTS_DISABLED, COUNTERPARTY_INACTIVE, INSUFFICIENT_BALANCE, DAILY_CAP_EXCEEDED]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [outcome]
        properties:
          outcome:
            type: string
            description: With `completed` the merchant gets the escrow; with `cancelled` it goes back to the offer.
            enum: [completed, cancelled]
          reason: { type: string, description: Shown to both sides., minLength: 1, maxLength: 500 }
      example: { outcome: completed, reason: The bank slip shows the transfer }
x-reply:
  object: { $ref: "schemas.yaml#/OperatorMatchedPayment" }
