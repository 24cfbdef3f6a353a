x-route: GET /v1/orders
x-client: orders.list
operationId: listEnergyOrders
tags: [Energy]
summary: List energy orders
description: Your orders, each as it now stands.
x-scope: orders:read
parameters:
  - { name: status, in: query, description: Only this status., schema: { $ref: "schemas.yaml#/EnergyOrderStatus" } }
x-reply:
  page: { $ref: "schemas.yaml#/EnergyOrder" }
