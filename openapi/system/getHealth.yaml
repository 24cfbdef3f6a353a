x-route: GET /healthz
x-client: system.health
operationId: getHealth
tags: [System]
summary: Check that the process is up
description: Answers without touching the database. Use it as a liveness probe.
security: []
x-unmetered: true
x-reply:
  object: { $ref: "schemas.yaml#/Health" }
