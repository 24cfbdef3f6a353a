x-route: POST /v1/keys/{id}/rotate
x-client: keys.rotate
operationId: rotateKey
tags: [Access]
summary: Change a key's secret
description: >-
  The id stays, and with it the key's idempotency records. Its tokens die at once. The caller must have every right that
  the key has. A key that rotates itself should give a grace period: without one, a lost reply locks it out.
x-scope: keys:write
x-max-token-age: 300
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
requestBody:
  content:
    application/json:
      schema: { $ref: "schemas.yaml#/Rotation" }
      example: { grace_seconds: 3600 }
x-reply:
  object: { $ref: "schemas.yaml#/ApiKeyWithSecret" }
