WithdrawalStatus:
  type: string
  description: >-
    A withdrawal goes from `pending_approval`, if it needs that, through `pending` and `broadcast` to `confirmed`. It is
    `failed` only when it can never be mined, and then its hold is back.
  enum: [broadcast, pending_approval, pending, confirmed, failed]
WithdrawalFailure:
  type: [object, "null"]
  description: Why it failed.
  examples: [null]
  required: [code, message]
  properties:
    code:
      type: string
      description: The kind of failure.
      enum: [broadcast_rejected, rejected_by_operator, transfer_failed, never_mined, cancelled]
    message: { type: string, description: The cause in words., examples: [The recipient refuses this transfer] }
Withdrawal:
  type: object
  required:
    [
      id,
      merchant_id,
      status,
      currency,
      network,
      amount,
      fee,
      to_address,
      memo,
      client_reference,
      source_id,
      tx_hash,
      delay_reason,
      failure,
      created_at,
    ]
  properties:
    id: { type: string, description: The withdrawal's id., examples: [wd_0mjfk2x9q4c7h1v8z3n6t5wb] }
    merchant_id: { type: string, description: Its merchant., examples: [mer_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status: { $ref: "#/WithdrawalStatus" }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
    amount: { $ref: "../common/amounts.yaml#/Amount", description: What the recipient gets. }
    fee: { $ref: "../common/amounts.yaml#/Amount", description: Charged on top., examples: ["0.5"] }
    to_address: { $ref: "../common/schemas.yaml#/Address" }
    memo: { type: [string, "null"], description: The note that travels with it., examples: [null] }
    client_reference: { type: [string, "null"], description: Your name for it., examples: [order-1042] }
    source_id: { type: [string, "null"], description: The payout or refund that it carries out., examples: [null] }
    tx_hash: { $ref: "../common/schemas.yaml#/TxHash" }
    delay_reason:
      { type: [string, "null"], description: Why a pending withdrawal cannot be sent yet., examples: [null] }
    failure: { $ref: "#/WithdrawalFailure" }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
