x-route: POST /v1/operator/keys/{id}/revoke
x-client: operator.keys.revoke
operationId: revokeMerchantKey
tags: [Access]
summary: Revoke any key
description: Ends the key and its tokens for good.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/ApiKey" }
