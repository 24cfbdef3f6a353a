x-route: GET /readyz
x-client: system.ready
operationId: getReadiness
tags: [System]
summary: Check that the gateway can serve
description: Succeeds while the database answers. Use it as a readiness probe.
security: []
x-unmetered: true
x-errors: [SERVICE_UNAVAILABLE]
x-reply:
  object: { $ref: "schemas.yaml#/Health" }
