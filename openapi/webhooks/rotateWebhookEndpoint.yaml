x-route: POST /v1/webhook-endpoints/{id}/rotate
x-client: webhookEndpoints.rotate
operationId: rotateWebhookEndpoint
tags: [Webhooks]
summary: Change an endpoint's secret
description: Through the grace period each delivery is signed with the old secret and the new, so either verifies it.
x-scope: webhooks:write
x-idempotent: true
x-errors: [NOT_FOUND]
requestBody:
  content:
    application/json:
      schema:
        type: object
        properties:
          grace_seconds:
            type: integer
            description: How long the old secret goes on signing. Any earlier secret ends no later than this.
            minimum: 0
            maximum: 604800
            default: 86400
      example: { grace_seconds: 3600 }
x-reply:
  object: { $ref: "schemas.yaml#/WebhookEndpointWithSecret" }
