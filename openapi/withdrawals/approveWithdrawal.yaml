x-route: POST /v1/operator/withdrawals/{id}/approve
x-client: operator.withdrawals.approve
operationId: approveWithdrawal
tags: [Withdrawals]
summary: Approve a withdrawal
description: Lets a withdrawal in `pending_approval` go on. The withdrawals of one payout are approved together.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/Withdrawal" }
