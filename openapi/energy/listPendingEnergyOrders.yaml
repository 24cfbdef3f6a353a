x-route: GET /v1/operator/orders
x-client: operator.orders.list
operationId: listPendingEnergyOrders
tags: [Energy]
summary: List energy orders that await a provider
description: Every merchant's `pending` orders that were sent to a provider, and the gateway's own such rentals.
security: [{ operatorToken: [] }]
x-reply:
  page: { $ref: "schemas.yaml#/OperatorEnergyOrder" }
