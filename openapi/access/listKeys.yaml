x-route: GET /v1/keys
x-client: keys.list
operationId: listKeys
tags: [Access]
summary: List keys
description: The merchant's keys, revoked ones too, without their secrets.
x-scope: keys:read
x-reply:
  page: { $ref: "schemas.yaml#/ApiKey" }
