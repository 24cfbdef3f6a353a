x-route: GET /v1/webhook-endpoints
x-client: webhookEndpoints.list
operationId: listWebhookEndpoints
tags: [Webhooks]
summary: List webhook endpoints
description: The merchant's endpoints, disabled ones too, without their secrets.
x-scope: webhooks:read
x-reply:
  page: { $ref: "schemas.yaml#/WebhookEndpoint" }
