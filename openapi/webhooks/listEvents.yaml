x-route: GET /v1/events
x-client: events.list
operationId: listEvents
tags: [Webhooks]
summary: List events
description: >-
  Every event, whether or not an endpoint took it. To catch up, read with `order=asc` from the last `sequence` that you
  saw.
x-scope: webhooks:read
parameters:
  - { name: type, in: query, description: Only this type., schema: { $ref: "schemas.yaml#/EventType" } }
x-reply:
  page: { $ref: "schemas.yaml#/Event" }
