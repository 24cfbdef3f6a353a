x-route: POST /v1/sandbox/deposits
x-client: sandbox.deposit
operationId: createSandboxDeposit
tags: [Sandbox]
summary: Send a deposit
description: Mines a transfer on the sandbox chain to one of your addresses.
x-scope: sandbox:write
x-idempotent: true
x-errors: [ASSET_NOT_FOUND, INVALID_DESTINATION, NOT_FOUND]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [currency, network, amount]
        properties:
          currency: { $ref: "../common/schemas.yaml#/CurrencyInput" }
          network: { $ref: "../common/schemas.yaml#/NetworkInput" }
          amount: { $ref: "../common/amounts.yaml#/AmountInput" }
          address:
            { $ref: "../common/schemas.yaml#/AddressInput", description: One of your addresses. Defaults to a new one. }
          confirmed:
            type: boolean
            description: With `false`, the deposit has one confirmation, and gains more only from `POST /v1/sandbox/blocks`.
            default: true
      example: { currency: USDT, network: ETH, amount: "1000" }
x-reply:
  object: { $ref: "../deposits/schemas.yaml#/Deposit" }
