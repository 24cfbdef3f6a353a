x-route: POST /v1/withdrawals/{id}/cancel
x-client: withdrawals.cancel
operationId: cancelWithdrawal
tags: [Withdrawals]
summary: Cancel a withdrawal
description: >-
  Stops a withdrawal that is not yet signed, and gives its hold back. It becomes `failed`, with the code `cancelled`.
  Once it is signed the answer is `CONFLICT`, even if its status is still `pending`. This also cancels one recipient of a
  payout, or the withdrawal of a refund.
x-scope: withdrawals:write
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/Withdrawal" }
