x-route: POST /v1/operator/merchants/{id}/keys
x-client: operator.keys.create
operationId: createMerchantKey
tags: [Access]
summary: Make a key for a merchant
description: Without `scopes`, the key has every scope, also those that later releases add.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, LIMIT_REACHED]
requestBody:
  content:
    application/json:
      schema: { $ref: "schemas.yaml#/KeySettings" }
      example: { name: Shop backend, rate_limit_per_min: 600 }
x-reply:
  object: { $ref: "schemas.yaml#/ApiKeyWithSecret" }
