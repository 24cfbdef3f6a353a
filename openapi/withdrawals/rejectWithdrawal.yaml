x-route: POST /v1/operator/withdrawals/{id}/reject
x-client: operator.withdrawals.reject
operationId: rejectWithdrawal
tags: [Withdrawals]
summary: Reject a withdrawal
description: >-
  Fails a withdrawal that is not yet signed, whether it waits for approval or for anything else, and gives its hold back.
  The unsigned withdrawals of one payout are rejected together.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
requestBody:
  content:
    application/json:
      schema:
        type: object
        properties:
          reason: { type: string, description: Shown to the merchant., minLength: 1, maxLength: 500 }
      example: { reason: The recipient could not be verified }
x-reply:
  object: { $ref: "schemas.yaml#/Withdrawal" }
