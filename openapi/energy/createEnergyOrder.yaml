x-route: POST /v1/orders
x-client: orders.create
operationId: createEnergyOrder
tags: [Energy]
summary: Order energy
description: >-
  Holds the cost in TRX and buys from the cheapest provider that can fill the order, and from the next only after a
  definite refusal. It waits up to 5 seconds for the delegation, and after that answers with the order as it stands.
x-scope: orders:write
x-idempotent: true
x-errors:
  - BELOW_MINIMUM_ORDER
  - INVALID_DESTINATION
  - INSUFFICIENT_BALANCE
  - DAILY_CAP_EXCEEDED
  - PAYOUTS_DISABLED
  - PRICE_EXCEEDED
  - PROVIDER_UNAVAILABLE
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [amount, target_address, duration_seconds]
        properties:
          amount: { $ref: "schemas.yaml#/EnergyAmountInput" }
          target_address:
            type: string
            description: The TRON address that gets the energy. Space around it is ignored.
            minLength: 1
            maxLength: 128
            examples: [TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC]
          duration_seconds: { $ref: "schemas.yaml#/EnergyDurationInput" }
          max_price_sun:
            type: number
            description: The most sun that you will pay for one unit, over the whole duration.
            minimum: 1
            maximum: 1000000000
            examples: [100]
      example: { amount: 65000, target_address: TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC, duration_seconds: 3600 }
x-reply:
  object: { $ref: "schemas.yaml#/EnergyOrder" }
