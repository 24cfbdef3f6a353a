x-route: DELETE /v1/webhook-endpoints/{id}
x-client: webhookEndpoints.delete
operationId: deleteWebhookEndpoint
tags: [Webhooks]
summary: Delete a webhook endpoint
description: Drops its secrets and whatever it has yet to get. Its past deliveries stay in the log.
x-scope: webhooks:write
x-errors: [NOT_FOUND]
x-reply:
  object:
    type: object
    required: [id, deleted]
    properties:
      id: { type: string, description: The endpoint's id., examples: [whe_0mjfk2x9q4c7h1v8z3n6t5wb] }
      deleted: { type: boolean, const: true, description: Always true. }
