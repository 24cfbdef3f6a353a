x-route: POST /v1/withdrawals
x-aliases: { withdraw: POST /v1/withdraw }
x-client: withdrawals.create
operationId: createWithdrawal
tags: [Withdrawals]
summary: Withdraw
description: >-
  Holds the amount plus the fee, then waits up to 5 seconds for the broadcast, so that it can answer with `tx_hash`.
  After that it answers with the withdrawal as it stands.
x-scope: withdrawals:write
x-idempotent: true
x-errors:
  - INSUFFICIENT_BALANCE
  - ASSET_NOT_FOUND
  - INVALID_DESTINATION
  - BELOW_MINIMUM
  - MEMO_NOT_ALLOWED
  - DAILY_CAP_EXCEEDED
  - IDEMPOTENCY_MISMATCH
  - PAYOUTS_DISABLED
  - NO_HOT_WALLET
  - BROADCAST_REJECTED
parameters:
  - name: Prefer
    in: header
    description: With `respond-async`, the reply comes as soon as the hold is durable.
    schema: { type: string, maxLength: 255, examples: [respond-async] }
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [currency, network, to_address, amount]
        properties:
          currency: { $ref: "../common/schemas.yaml#/CurrencyInput" }
          network: { $ref: "../common/schemas.yaml#/NetworkInput" }
          to_address: { $ref: "../common/schemas.yaml#/AddressInput" }
          amount: { $ref: "../common/amounts.yaml#/AmountInput" }
          memo: { $ref: "../common/schemas.yaml#/MemoInput" }
          client_reference:
            $ref: "../common/schemas.yaml#/ReferenceInput"
            description: A repeat with this value gets the original as it now stands. Scoped to the API key, and kept for good.
      example:
        { currency: USDT, network: ETH, to_address: "0x8ba1f109551bD432803012645Ac136ddd64DBA72", amount: "50.25" }
x-reply:
  object: { $ref: "schemas.yaml#/Withdrawal" }
