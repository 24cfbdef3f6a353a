x-route: GET /v1/operator/customers/{id}
x-client: operator.customers.get
operationId: getCustomer
tags: [Payments]
summary: Read a customer
description: The customer's standing with the operator. The processor may keep one of its own.
security: [{ operatorToken: [] }]
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/Customer" }
