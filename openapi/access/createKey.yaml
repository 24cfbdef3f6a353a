x-route: POST /v1/keys
x-client: keys.create
operationId: createKey
tags: [Access]
summary: Make a key
description: >-
  The new key may have no more rights than the caller: no other scopes, no wider whitelist, no weaker signing, no later
  expiry and no higher limit.
x-scope: keys:write
x-max-token-age: 300
x-idempotent: true
x-errors: [LIMIT_REACHED]
requestBody:
  content:
    application/json:
      schema: { $ref: "schemas.yaml#/KeySettings" }
      example: { name: Reporting, scopes: ["wallet:read"] }
x-reply:
  object: { $ref: "schemas.yaml#/ApiKeyWithSecret" }
