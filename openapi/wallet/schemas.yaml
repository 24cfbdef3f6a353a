TransactionType:
  type: string
  description: >-
    Why the balance changed. A hold that is given back ends in `_release`. `deposit_reversal`, `ach_return` and
    `chargeback` take back money that was credited, and may overdraw.
  enum:
    - deposit
    - deposit_reversal
    - withdrawal
    - withdrawal_release
    - payout
    - payout_release
    - refund
    - refund_release
    - fee
    - fee_release
    - energy_order
    - energy_order_release
    - offer
    - offer_release
    - matched_payment
    - payment
    - ach_return
    - chargeback
    - settlement
Transaction:
  type: object
  required: [id, sequence, type, currency, network, amount, balance_after, source_id, tx_hash, created_at]
  properties:
    id: { type: string, description: The transaction's id., examples: [txn_4c7h1v8z3n6t42] }
    sequence: { $ref: "../common/schemas.yaml#/Sequence" }
    type: { $ref: "#/TransactionType" }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { type: [string, "null"], description: The network; `null` for USD., examples: [ETH] }
    amount: { $ref: "../common/amounts.yaml#/SignedAmount", description: "The change of `available`, fees included." }
    balance_after: { $ref: "../common/amounts.yaml#/SignedAmount", description: "`available` after this change." }
    source_id:
      {
        type: string,
        description: "The deposit, withdrawal or other object that caused it.",
        examples: [dep_0mjfk2x9q4c7h1v8z3n6t5wb],
      }
    tx_hash:
      {
        $ref: "../common/schemas.yaml#/TxHash",
        description: "The chain's transaction, if it was known when this row was written.",
      }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
Balance:
  type: object
  required: [currency, network, available, held, pending]
  properties:
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network:
      { type: [string, "null"], description: "The network; `null` for USD, which is in dollars.", examples: [ETH] }
    available:
      { $ref: "../common/amounts.yaml#/SignedAmount", description: What may be spent. Negative only after a reversal. }
    held: { $ref: "../common/amounts.yaml#/Amount", description: Set aside for money on its way out. }
    pending: { $ref: "../common/amounts.yaml#/Amount", description: Seen on its way in but not yet final. }
CurrencyInfo:
  type: object
  required: [currency, network, decimals, contract_address, min_amount, withdrawal_fee, confirmations, memo_supported]
  properties:
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
    decimals: { type: integer, description: The most decimal places that an amount may have., examples: [6] }
    contract_address:
      type: [string, "null"]
      description: The token's contract; `null` for the network's own coin.
      examples: ["0xdAC17F958D2ee523a2206206994597C13D831ec7"]
    min_amount: { $ref: "../common/amounts.yaml#/Amount", description: The least that may be sent., examples: ["1"] }
    withdrawal_fee:
      { $ref: "../common/amounts.yaml#/Amount", description: Charged on top of each amount sent., examples: ["0.5"] }
    confirmations: { type: integer, description: The blocks after which a deposit is available., examples: [3] }
    memo_supported: { type: boolean, description: Whether a transfer may carry a memo., examples: [false] }
