x-route: POST /v1/operator/ach/flags/{id}/book
x-client: operator.ach.flags.book
operationId: bookAchFlag
tags: [ACH files]
summary: Accept a late return
description: Books a return that was flagged as `late`, and so takes the money back from the merchant.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/AchFlag" }
