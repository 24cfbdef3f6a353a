x-route: POST /v1/operator/merchants
x-client: operator.merchants.create
operationId: createMerchant
tags: [Operator]
summary: Make a merchant
description: The merchant starts active, with no keys, caps or fee.
security: [{ operatorToken: [] }]
x-idempotent: true
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [name]
        properties:
          name: { $ref: "schemas.yaml#/MerchantName" }
          country: { type: string, description: ISO 3166-1 alpha-2., pattern: "^[A-Za-z]{2}$", maxLength: 2 }
      example: { name: Blue Heron Coffee, country: TH }
x-reply:
  object: { $ref: "schemas.yaml#/Merchant" }
