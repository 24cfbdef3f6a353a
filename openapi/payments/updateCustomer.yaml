x-route: PATCH /v1/operator/customers/{id}
x-client: operator.customers.update
operationId: updateCustomer
tags: [Payments]
summary: Change a customer's standing
description: Changes the fields that are given. The change holds for the customer's next payment, on every instance.
security: [{ operatorToken: [] }]
x-errors: [NOT_FOUND]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        properties:
          status: { $ref: "schemas.yaml#/CustomerStatus" }
          kyc_verified: { type: boolean, description: Whether they may pass the merchant's `kyc_threshold`. }
      example: { status: blocked }
x-reply:
  object: { $ref: "schemas.yaml#/Customer" }
