x-route: GET /v1/events/{id}
x-client: events.get
operationId: getEvent
tags: [Webhooks]
summary: Read an event
description: The event, exactly as a webhook delivers it. It never changes.
x-scope: webhooks:read
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/Event" }
