x-route: POST /v1/operator/ach/merchants/{id}/cancel-debits
x-client: operator.ach.merchants.cancelDebits
operationId: cancelAchDebits
tags: [ACH files]
summary: Cancel a merchant's unfiled debits
description: >-
  Cancels the merchant's ACH debits that are in no file yet, up to 10,000 in one request, whatever the merchant's
  status. Each payment becomes `cancelled`. Refund credits are not cancelled.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/CancelledAchDebits" }
