x-route: GET /v1/operator/merchants/{id}
x-client: operator.merchants.get
operationId: getMerchant
tags: [Operator]
summary: Read a merchant
description: One merchant, with its settings.
security: [{ operatorToken: [] }]
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/Merchant" }
