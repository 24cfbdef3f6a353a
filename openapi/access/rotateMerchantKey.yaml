x-route: POST /v1/operator/keys/{id}/rotate
x-client: operator.keys.rotate
operationId: rotateMerchantKey
tags: [Access]
summary: Change any key's secret
description: For a merchant that has lost its secret. The id stays, and with it the key's idempotency records.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
requestBody:
  content:
    application/json:
      schema: { $ref: "schemas.yaml#/Rotation" }
      example: { grace_seconds: 0 }
x-reply:
  object: { $ref: "schemas.yaml#/ApiKeyWithSecret" }
