x-route: GET /v1/orders/{id}
x-client: orders.get
operationId: getEnergyOrder
tags: [Energy]
summary: Read an energy order
description: The order as it now stands.
x-scope: orders:read
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/EnergyOrder" }
