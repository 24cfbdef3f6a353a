x-route: POST /v1/invoices
x-client: invoices.create
operationId: createInvoice
tags: [Invoices]
summary: Create an invoice
description: >-
  Send the customer to `checkout_url`, or show `deposit_address` yourself. Any supported asset that reaches the address
  is credited, but only the one asked for pays the invoice.
x-scope: invoices:write
x-idempotent: true
x-errors: [ASSET_NOT_FOUND, PAY_IN_ASSET_NOT_ALLOWED, BELOW_MINIMUM, DUPLICATE_ORDER_ID, POOL_EXHAUSTED]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [amount, currency, network]
        properties:
          amount: { $ref: "../common/amounts.yaml#/AmountInput" }
          currency: { $ref: "../common/schemas.yaml#/CurrencyInput" }
          network: { $ref: "../common/schemas.yaml#/NetworkInput" }
          order_id:
            $ref: "../common/schemas.yaml#/ReferenceInput"
            description: Your name for it, unique among your invoices. The checkout page shows it.
          description: { type: string, description: Shown to the customer as plain text., maxLength: 500 }
          expires_in:
            { type: integer, description: Seconds until it expires., minimum: 1, maximum: 2592000, default: 3600 }
          underpayment_tolerance_bps:
            type: integer
            description: The shortfall that still counts as paid, in basis points of `amount`.
            minimum: 0
            maximum: 9999
            default: 0
          redirect_url: { $ref: "../common/schemas.yaml#/RedirectUrlInput" }
          metadata: { $ref: "../common/schemas.yaml#/Metadata" }
      example: { amount: "50.25", currency: USDT, network: ETH, description: Two bags of coffee }
x-reply:
  object: { $ref: "schemas.yaml#/Invoice" }
