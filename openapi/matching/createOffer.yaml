x-route: POST /v1/offers
x-client: offers.create
operationId: createOffer
tags: [Matched payments]
summary: Offer crypto for fiat
description: >-
  Puts `amount` in escrow, where it counts against the daily cap. Other merchants' payments draw on it until it is
  sold or cancelled.
x-scope: offers:write
x-idempotent: true
x-errors: [ASSET_NOT_FOUND, INSUFFICIENT_BALANCE, DAILY_CAP_EXCEEDED, PAYOUTS_DISABLED, LIMIT_REACHED]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [currency, network, amount, fiat_currency, rate, pay_to]
        properties:
          currency: { $ref: "../common/schemas.yaml#/CurrencyInput" }
          network: { $ref: "../common/schemas.yaml#/NetworkInput" }
          amount: { $ref: "../common/amounts.yaml#/AmountInput", description: The coins that go into escrow. }
          fiat_currency: { $ref: "schemas.yaml#/FiatCurrencyInput" }
          rate:
            $ref: "../common/amounts.yaml#/AmountInput"
            description: Fiat for one coin, to 18 decimals.
            examples: ["35"]
          min_fill:
            $ref: "../common/amounts.yaml#/LimitInput"
            description: The fewest coins that one payment may take; at most `amount`.
            examples: ["1"]
          pay_to: { $ref: "schemas.yaml#/PayTo" }
      example:
        currency: USDT
        network: ETH
        amount: "100"
        fiat_currency: THB
        rate: "35"
        pay_to: { type: promptpay, id: 081-234-5678 }
x-reply:
  object: { $ref: "schemas.yaml#/Offer" }
