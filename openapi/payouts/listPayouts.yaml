x-route: GET /v1/payouts
x-client: payouts.list
operationId: listPayouts
tags: [Payouts]
summary: List payouts
description: Your payouts, in the order in which they were made.
x-scope: payouts:read
parameters:
  - { name: status, in: query, description: Only this status., schema: { $ref: "schemas.yaml#/PayoutStatus" } }
  - name: order_id
    in: query
    description: Only the payout with this `order_id`.
    schema: { $ref: "../common/schemas.yaml#/ReferenceInput" }
x-reply:
  page: { $ref: "schemas.yaml#/Payout" }
