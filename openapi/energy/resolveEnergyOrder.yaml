x-route: POST /v1/operator/orders/{id}/resolve
x-client: operator.orders.resolve
operationId: resolveEnergyOrder
tags: [Energy]
summary: Resolve an energy order
description: >-
  Ends a `pending` order whose outcome its provider does not give. Find out first what the provider did: it is not asked
  again. An order that no provider has been sent ends by itself, and is a conflict here.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [outcome]
        properties:
          outcome:
            type: string
            description: With `filled` what was delivered is charged at the quoted price; with `failed` the hold goes back.
            enum: [filled, failed]
          amount_delivered:
            type: integer
            description: The energy that was delegated. Only with `filled`, and at most the order's `amount`, which is the default.
            minimum: 1
            maximum: 1000000000
          reason:
            type: string
            description: Kept in the operator's log. With `failed` the merchant sees it too, as `failure.message`.
            minLength: 1
            maxLength: 500
      example: { outcome: filled, reason: The provider's account shows the delegation }
x-reply:
  object: { $ref: "schemas.yaml#/OperatorEnergyOrder" }
