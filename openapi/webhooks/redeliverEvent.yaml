x-route: POST /v1/events/{id}/redeliver
x-client: events.redeliver
operationId: redeliverEvent
tags: [Webhooks]
summary: Deliver an event again
description: >-
  Sends it at once, with three more days of retries, to every active endpoint that takes its type, even one that is
  newer than the event.
x-scope: webhooks:write
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
requestBody:
  content:
    application/json:
      schema:
        type: object
        properties:
          endpoint_id:
            type: string
            description: Only to this endpoint, whatever types it takes. It must not be disabled.
            minLength: 1
            maxLength: 128
      example: {}
x-reply:
  object: { $ref: "schemas.yaml#/WebhookRedelivery" }
