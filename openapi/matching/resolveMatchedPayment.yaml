x-route: POST /v1/operator/matched-payments/{id}/resolve
x-client: operator.matchedPayments.resolve
operationId: resolveMatchedPayment
tags: [Matched payments]
summary: Resolve a matched payment
description: Ends a `matched` or `paid` payment on which its two sides do not agree.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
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
