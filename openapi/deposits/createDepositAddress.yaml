x-route: POST /v1/deposit-addresses
x-client: depositAddresses.create
operationId: createDepositAddress
tags: [Deposits]
summary: Get a deposit address
description: >-
  An address is never given to two merchants, and is yours on every EVM network. Any supported asset that reaches it is
  credited.
x-scope: wallet:write
x-idempotent: true
x-errors: [ASSET_NOT_FOUND, IDEMPOTENCY_MISMATCH, LIMIT_REACHED]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [currency, network]
        properties:
          currency: { $ref: "../common/schemas.yaml#/CurrencyInput" }
          network: { $ref: "../common/schemas.yaml#/NetworkInput" }
          user_identifier:
            $ref: "../common/schemas.yaml#/ReferenceInput"
            description: Your name for the payer, who then always gets the same address.
          idempotency_key:
            $ref: "../common/schemas.yaml#/ReferenceInput"
            description: A repeat with this value gets the original. Scoped to the API key, and kept for good.
      example: { currency: USDT, network: ETH, user_identifier: user-17 }
x-reply:
  object: { $ref: "schemas.yaml#/DepositAddress" }
