x-route: POST /v1/operator/ach/payments/{id}/unbar
x-client: operator.ach.payments.unbar
operationId: unbarAchAccount
tags: [ACH files]
summary: Unbar a bank account
description: >-
  Lets the payment's merchant debit its bank account again after an R02, R07, R10 or R16. Get the customer's new
  authorisation first. No money moves, and another such return bars the account anew.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/LiftedAchBar" }
