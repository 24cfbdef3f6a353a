x-route: POST /v1/payouts
x-client: payouts.create
operationId: createPayout
tags: [Payouts]
summary: Create a payout
description: >-
  Holds every recipient's amount and fee, or none, and answers without waiting for the network. A refusal names the
  recipient at fault in `details.recipient_index`. The daily cap and the approval threshold judge the total.
x-scope: payouts:write
x-idempotent: true
x-errors:
  - INSUFFICIENT_BALANCE
  - ASSET_NOT_FOUND
  - INVALID_DESTINATION
  - BELOW_MINIMUM
  - MEMO_NOT_ALLOWED
  - DAILY_CAP_EXCEEDED
  - DUPLICATE_ORDER_ID
  - PAYOUTS_DISABLED
  - NO_HOT_WALLET
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [currency, network, recipients]
        properties:
          currency: { $ref: "../common/schemas.yaml#/CurrencyInput" }
          network: { $ref: "../common/schemas.yaml#/NetworkInput" }
          order_id:
            $ref: "../common/schemas.yaml#/ReferenceInput"
            description: Your name for it, unique among your payouts.
          recipients:
            type: array
            description: Who gets what. Each pays the withdrawal fee on top.
            minItems: 1
            maxItems: 500
            items:
              type: object
              required: [to_address, amount]
              properties:
                to_address: { $ref: "../common/schemas.yaml#/AddressInput" }
                amount: { $ref: "../common/amounts.yaml#/AmountInput" }
                memo: { $ref: "../common/schemas.yaml#/MemoInput" }
      example:
        currency: USDT
        network: ETH
        recipients: [{ to_address: "0x8ba1f109551bD432803012645Ac136ddd64DBA72", amount: "50.25" }]
x-reply:
  object: { $ref: "schemas.yaml#/Payout" }
