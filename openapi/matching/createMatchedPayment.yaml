x-route: POST /v1/matched-payments
x-client: matchedPayments.create
operationId: createMatchedPayment
tags: [Matched payments]
summary: Match a payment
description: >-
  Takes the offer with the lowest rate, then the oldest, that can cover the whole payment and is not your own. If
  there is none, the request waits for one until its window ends.
x-scope: matched-payments:write
x-idempotent: true
x-errors: [ASSET_NOT_FOUND, DUPLICATE_ORDER_ID, INSUFFICIENT_LIQUIDITY, PAYOUTS_DISABLED, LIMIT_REACHED]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [fiat_amount, fiat_currency, currency, network, max_rate]
        properties:
          fiat_amount: { $ref: "schemas.yaml#/FiatAmountInput" }
          fiat_currency: { $ref: "schemas.yaml#/FiatCurrencyInput" }
          currency: { $ref: "../common/schemas.yaml#/CurrencyInput" }
          network: { $ref: "../common/schemas.yaml#/NetworkInput" }
          max_rate: { $ref: "schemas.yaml#/MaxRateInput" }
          window_seconds: { $ref: "schemas.yaml#/WindowSecondsInput" }
          order_id:
            $ref: "../common/schemas.yaml#/ReferenceInput"
            description: Your name for it, unique among your matched payments.
      example: { fiat_amount: "350", fiat_currency: THB, currency: USDT, network: ETH, max_rate: "36" }
x-reply:
  object: { $ref: "schemas.yaml#/MatchedPayment" }
