x-route: GET /v1/operator/merchants/{id}/settlements
x-client: operator.settlements.list
operationId: listMerchantSettlements
tags: [Payments]
summary: List a merchant's settlements
description: What has been recorded as paid out to this merchant.
security: [{ operatorToken: [] }]
x-errors: [NOT_FOUND]
x-reply:
  page: { $ref: "schemas.yaml#/Settlement" }
