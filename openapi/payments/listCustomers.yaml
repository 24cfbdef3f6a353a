x-route: GET /v1/operator/customers
x-client: operator.customers.list
operationId: listCustomers
tags: [Payments]
summary: List customers
description: A customer is an email address at one merchant, and is made by the first attempt to pay.
security: [{ operatorToken: [] }]
parameters:
  - { name: email, in: query, description: Only this address., schema: { $ref: "schemas.yaml#/EmailInput" } }
  - { name: status, in: query, description: Only this status., schema: { $ref: "schemas.yaml#/CustomerStatus" } }
  - { name: merchant_id, in: query, description: Only this merchant's., schema: { type: string, maxLength: 128 } }
x-reply:
  page: { $ref: "schemas.yaml#/Customer" }
