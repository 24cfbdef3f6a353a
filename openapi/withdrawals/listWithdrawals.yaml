x-route: GET /v1/withdrawals
x-client: withdrawals.list
operationId: listWithdrawals
tags: [Withdrawals]
summary: List withdrawals
description: >-
  Your withdrawals, in the order in which they were made. The list includes those that carry out a payout or a refund,
  which have a `source_id`.
x-scope: wallet:read
parameters:
  - { name: status, in: query, description: Only this status., schema: { $ref: "schemas.yaml#/WithdrawalStatus" } }
  - name: client_reference
    in: query
    description: Only the withdrawals with this `client_reference`. Each of your API keys can have made one.
    schema: { $ref: "../common/schemas.yaml#/ReferenceInput" }
x-reply:
  page: { $ref: "schemas.yaml#/Withdrawal" }
