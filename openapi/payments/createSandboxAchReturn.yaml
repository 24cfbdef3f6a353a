x-route: POST /v1/sandbox/ach-returns
x-client: sandbox.returnAch
operationId: createSandboxAchReturn
tags: [Payments]
summary: Return an ACH debit in the sandbox
description: >-
  Has the sandbox processor report that the bank returned one of your debits. A second return changes nothing, and one
  that comes after 60 days is only flagged to the operator.
x-scope: sandbox:write
x-idempotent: true
x-errors: [NOT_FOUND, INVALID_STATE_TRANSITION]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [payment_id, ach_return_code]
        properties:
          payment_id: { type: string, description: An ACH payment., minLength: 1, maxLength: 128 }
          ach_return_code:
            { type: string, description: The bank's code., maxLength: 3, pattern: "^[Rr][0-9]{2}$", examples: [R01] }
      example: { payment_id: pay_0mjfk2x9q4c7h1v8z3n6t5wb, ach_return_code: R01 }
x-reply:
  object: { $ref: "schemas.yaml#/Payment" }
