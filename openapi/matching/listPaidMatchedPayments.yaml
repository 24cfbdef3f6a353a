x-route: GET /v1/operator/matched-payments
x-client: operator.matchedPayments.list
operationId: listPaidMatchedPayments
tags: [Matched payments]
summary: List matched payments that await confirmation
description: Every merchant's payments in `paid`, in the order in which they were marked.
security: [{ operatorToken: [] }]
parameters:
  - name: merchant_id
    in: query
    description: Only the payments that this merchant asked for.
    schema: { $ref: "../common/schemas.yaml#/ReferenceInput" }
x-reply:
  page: { $ref: "schemas.yaml#/OperatorMatchedPayment" }
