x-route: GET /v1/operator/merchants
x-client: operator.merchants.list
operationId: listMerchants
tags: [Operator]
summary: List merchants
description: Every merchant, with its settings.
security: [{ operatorToken: [] }]
x-reply:
  page: { $ref: "schemas.yaml#/Merchant" }
