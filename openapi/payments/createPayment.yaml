x-route: POST /v1/payments
x-client: payments.create
operationId: createPayment
tags: [Payments]
summary: Take a payment
description: >-
  Checks the customer's standing, then charges the method. Without one the payment is `requires_method`, and has a
  `checkout_url`. If the processor's reply is lost, the payment is `processing` until it has been looked up. Every
  refusal here leaves the `Idempotency-Key` unused.
x-scope: payments:write
x-idempotent: true
x-errors:
  - CARD_DECLINED
  - ACH_INSUFFICIENT_FUNDS
  - ACH_ACCOUNT_CLOSED
  - ACH_UNAUTHORIZED_DEBIT
  - ACH_ACCOUNT_FROZEN
  - CUSTOMER_BLOCKED
  - REVERIFICATION_REQUIRED
  - KYC_REQUIRED
  - PROCESSOR_UNAVAILABLE
  - DUPLICATE_ORDER_ID
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [amount, currency, customer_email]
        properties:
          amount: { $ref: "../common/amounts.yaml#/CentsInput" }
          currency:
            type: string
            description: "`USD`, in any letter case."
            minLength: 1
            maxLength: 32
            examples: [USD]
          customer_email: { $ref: "schemas.yaml#/EmailInput" }
          method: { $ref: "schemas.yaml#/PaymentMethodInput" }
          description: { type: string, description: Shown on the checkout page., maxLength: 500 }
          order_id:
            $ref: "../common/schemas.yaml#/ReferenceInput"
            description: Your name for it, unique among your payments that have not failed. The checkout page shows it.
          redirect_url: { $ref: "../common/schemas.yaml#/RedirectUrlInput" }
          metadata: { $ref: "../common/schemas.yaml#/Metadata" }
      example: { amount: 5000, currency: USD, customer_email: jane@example.com, method: { type: card, token: tok_ok } }
x-reply:
  object: { $ref: "schemas.yaml#/Payment" }
