x-route: PATCH /v1/webhook-endpoints/{id}
x-client: webhookEndpoints.update
operationId: updateWebhookEndpoint
tags: [Webhooks]
summary: Change a webhook endpoint
description: >-
  Changes the fields that are given, and keeps the signing secret. Waiting retries go to the new `url`, which also
  replaces any user name and password. A key's old secret, in its grace period, can neither change the URL nor enable
  the endpoint.
x-scope: webhooks:write
x-errors: [NOT_FOUND]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        properties:
          url: { $ref: "schemas.yaml#/WebhookUrlInput" }
          events:
            type: [array, "null"]
            description: The types that it gets; `null` for all, present and future.
            minItems: 1
            maxItems: 200
            items: { $ref: "schemas.yaml#/EventType" }
          status:
            type: string
            description: An endpoint that is enabled again gets the events that happen from then on.
            enum: [active, disabled]
      example: { events: [settlement.created, payment.charged_back] }
x-reply:
  object: { $ref: "schemas.yaml#/WebhookEndpoint" }
