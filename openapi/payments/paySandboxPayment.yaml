x-route: POST /sandbox/checkout/{token}/charge
operationId: paySandboxPayment
tags: [Payments]
summary: Pay a payment in the sandbox
description: The buttons of a payment's checkout page. Each confirms it with one of the test methods.
security: []
x-errors: [NOT_FOUND]
parameters:
  - name: token
    in: path
    required: true
    description: The end of a `checkout_url`.
    schema: { $ref: "schemas.yaml#/PageToken" }
  - name: method
    in: query
    description: A test card's token, or `ach` for a test bank account.
    schema: { type: string, enum: [tok_ok, tok_declined, tok_challenge, tok_chargeback, ach], default: tok_ok }
responses:
  "200":
    description: The page, as it now stands.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>Payment complete</title>"] }
