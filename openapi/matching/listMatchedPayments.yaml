x-route: GET /v1/matched-payments
x-client: matchedPayments.list
operationId: listMatchedPayments
tags: [Matched payments]
summary: List matched payments
description: Those that you asked for, and those that draw on your offers.
x-scope: matched-payments:read
parameters:
  - { name: role, in: query, description: Only this side., schema: { $ref: "schemas.yaml#/MatchedPaymentRole" } }
  - { name: status, in: query, description: Only this status., schema: { $ref: "schemas.yaml#/MatchedPaymentStatus" } }
  - name: order_id
    in: query
    description: Only your payment with this `order_id`.
    schema: { $ref: "../common/schemas.yaml#/ReferenceInput" }
x-reply:
  page: { $ref: "schemas.yaml#/MatchedPayment" }
