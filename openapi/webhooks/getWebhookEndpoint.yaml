x-route: GET /v1/webhook-endpoints/{id}
x-client: webhookEndpoints.get
operationId: getWebhookEndpoint
tags: [Webhooks]
summary: Read a webhook endpoint
description: The endpoint as it now stands, without its secret.
x-scope: webhooks:read
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/WebhookEndpoint" }
