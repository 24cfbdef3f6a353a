x-route: POST /v1/operator/merchants/{id}/settlements
x-client: operator.settlements.create
operationId: createSettlement
tags: [Payments]
summary: Record a settlement
description: >-
  Takes dollars that you pay out to the merchant's bank off its balance. It sends no money itself. The same reference
  with the same amount is refused as a conflict, so that one transfer is not recorded twice.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, INSUFFICIENT_BALANCE, CONFLICT]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [amount, reference]
        properties:
          amount: { $ref: "../common/amounts.yaml#/CentsInput" }
          reference: { $ref: "../common/schemas.yaml#/ReferenceInput", description: The bank transfer's reference. }
      example: { amount: 5000, reference: wire-2041 }
x-reply:
  object: { $ref: "schemas.yaml#/Settlement" }
