x-route: GET /v1/refunds/{id}
x-client: refunds.get
operationId: getRefund
tags: [Refunds]
summary: Read a refund
description: The refund as it now stands.
x-scope: refunds:read
x-errors: [REFUND_NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/Refund" }
