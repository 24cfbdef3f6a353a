x-route: GET /v1/withdrawals/{id}
x-client: withdrawals.get
operationId: getWithdrawal
tags: [Withdrawals]
summary: Read a withdrawal
description: The withdrawal as it now stands.
x-scope: wallet:read
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/Withdrawal" }
