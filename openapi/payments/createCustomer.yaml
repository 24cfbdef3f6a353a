x-route: POST /v1/operator/merchants/{id}/customers
x-client: operator.customers.create
operationId: createCustomer
tags: [Payments]
summary: Add a customer
description: Lets you block or verify someone before their first payment. An address that is known gives its customer.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [email]
        properties:
          email: { $ref: "schemas.yaml#/EmailInput" }
      example: { email: jane@example.com }
x-reply:
  object: { $ref: "schemas.yaml#/Customer" }
