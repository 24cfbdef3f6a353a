x-route: POST /v1/webhook-endpoints
x-client: webhookEndpoints.create
operationId: createWebhookEndpoint
tags: [Webhooks]
summary: Add a webhook endpoint
description: >-
  It gets the events that happen from now on. A merchant may have 16 endpoints, unless the operator has changed its
  `max_webhook_endpoints`.
x-scope: webhooks:write
x-idempotent: true
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [url]
        properties:
          url: { $ref: "schemas.yaml#/WebhookUrlInput" }
          events:
            type: array
            description: The types that it gets. Defaults to all, present and future.
            minItems: 1
            maxItems: 200
            items: { $ref: "schemas.yaml#/EventType" }
      example: { url: "https://shop.example.com/webhooks", events: [deposit.confirmed] }
x-reply:
  object: { $ref: "schemas.yaml#/WebhookEndpointWithSecret" }
