x-route: GET /v1/payments
x-client: payments.list
operationId: listPayments
tags: [Payments]
summary: List payments
description: Your card and ACH payments.
x-scope: payments:read
parameters:
  - { name: status, in: query, description: Only this status., schema: { $ref: "schemas.yaml#/PaymentStatus" } }
  - { name: customer_email, in: query, description: Only this customer., schema: { $ref: "schemas.yaml#/EmailInput" } }
  - name: order_id
    in: query
    description: Only the payments with this `order_id`.
    schema: { $ref: "../common/schemas.yaml#/ReferenceInput" }
x-reply:
  page: { $ref: "schemas.yaml#/Payment" }
