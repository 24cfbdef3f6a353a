x-route: POST /v1/th/promptpay-payments
x-client: th.promptpayPayments.create
operationId: createPromptpayPayment
tags: [Matched payments]
summary: Match a PromptPay payment
description: >-
  A matched payment in THB, against PromptPay offers only, with the `qr_payload` that the customer scans. It is for
  merchants whose `country` is `TH`. The other routes for matched payments serve it from then on.
x-scope: matched-payments:write
x-idempotent: true
x-errors: [NOT_TH, ASSET_NOT_FOUND, DUPLICATE_ORDER_ID, INSUFFICIENT_LIQUIDITY, PAYOUTS_DISABLED, LIMIT_REACHED]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [fiat_amount, currency, network, max_rate]
        properties:
          fiat_amount: { $ref: "schemas.yaml#/FiatAmountInput" }
          currency: { $ref: "../common/schemas.yaml#/CurrencyInput" }
          network: { $ref: "../common/schemas.yaml#/NetworkInput" }
          max_rate: { $ref: "schemas.yaml#/MaxRateInput" }
          window_seconds: { $ref: "schemas.yaml#/WindowSecondsInput" }
          order_id:
            $ref: "../common/schemas.yaml#/ReferenceInput"
            description: Your name for it, unique among your matched payments.
      example: { fiat_amount: "350", currency: USDT, network: ETH, max_rate: "36" }
x-reply:
  object: { $ref: "schemas.yaml#/MatchedPayment" }
