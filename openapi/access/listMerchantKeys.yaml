x-route: GET /v1/operator/merchants/{id}/keys
x-client: operator.keys.list
operationId: listMerchantKeys
tags: [Access]
summary: List a merchant's keys
description: The merchant's keys, revoked ones too, without their secrets.
security: [{ operatorToken: [] }]
x-errors: [NOT_FOUND]
x-reply:
  page: { $ref: "schemas.yaml#/ApiKey" }
