x-route: GET /v1/prices
x-client: prices.list
operationId: listEnergyPrices
tags: [Energy]
summary: List energy prices
description: The quote of each provider that can fill such an order now, cheapest first. A quote binds nobody.
x-scope: orders:read
x-errors: [BELOW_MINIMUM_ORDER, PROVIDER_UNAVAILABLE]
parameters:
  - name: amount
    in: query
    description: Units of energy.
    schema: { type: integer, minimum: 32000, maximum: 1000000000, default: 65000 }
  - name: duration_seconds
    in: query
    description: How long the energy stays delegated, up to 30 days.
    schema: { type: integer, minimum: 1, maximum: 2592000, default: 3600 }
x-reply:
  list: { $ref: "schemas.yaml#/EnergyPrice" }
