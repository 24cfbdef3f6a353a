x-route: POST /v1/operator/merchants/{id}/matched-payments/cancel
x-client: operator.matchedPayments.cancelAll
operationId: cancelMerchantMatchedPayments
tags: [Matched payments]
summary: Cancel all of a merchant's open matched payments
description: >-
  Cancels the `matched` and `paid` payments that this merchant asked for, up to 200 in one request, and gives their
  coins back to the offers. Suspend the merchant first, or it can make more.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        properties:
          reason: { type: string, description: Shown to both sides., minLength: 1, maxLength: 500 }
      example: { reason: No transfer was made }
x-reply:
  object: { $ref: "schemas.yaml#/CancelledMatchedPayments" }
