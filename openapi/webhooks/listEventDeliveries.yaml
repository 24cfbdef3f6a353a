x-route: GET /v1/events/{id}/deliveries
x-client: events.deliveries
operationId: listEventDeliveries
tags: [Webhooks]
summary: List an event's deliveries
description: One row for each attempt that has ended, kept for 30 days.
x-scope: webhooks:read
x-errors: [NOT_FOUND]
x-reply:
  page: { $ref: "schemas.yaml#/WebhookDelivery" }
