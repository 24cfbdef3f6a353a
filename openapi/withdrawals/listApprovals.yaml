x-route: GET /v1/operator/approvals
x-client: operator.approvals.list
operationId: listApprovals
tags: [Withdrawals]
summary: List withdrawals that await approval
description: Every merchant's withdrawals in `pending_approval`.
security: [{ operatorToken: [] }]
x-reply:
  page: { $ref: "schemas.yaml#/Withdrawal" }
