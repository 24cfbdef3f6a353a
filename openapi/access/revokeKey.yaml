x-route: POST /v1/keys/{id}/revoke
x-client: keys.revoke
operationId: revokeKey
tags: [Access]
summary: Revoke a key
description: >-
  Ends the key and its tokens for good. Keys that it made live on, unless a retired secret made them; `created_by` finds
  them.
x-scope: keys:write
x-max-token-age: 300
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/ApiKey" }
