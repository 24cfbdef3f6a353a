PayoutStatus:
  type: string
  description: >-
    A payout is `pending` until each recipient's withdrawal has ended. It is then `confirmed` if all were paid, `failed`
    if none was, and otherwise `partially_failed`.
  enum: [pending, pending_approval, confirmed, partially_failed, failed]
PayoutRecipient:
  type: object
  required: [withdrawal_id, status, to_address, amount, fee, memo, tx_hash, failure]
  properties:
    withdrawal_id: { type: string, description: The withdrawal that pays it., examples: [wd_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status: { $ref: "../withdrawals/schemas.yaml#/WithdrawalStatus" }
    to_address: { $ref: "../common/schemas.yaml#/Address" }
    amount: { $ref: "../common/amounts.yaml#/Amount", description: What the recipient gets. }
    fee: { $ref: "../common/amounts.yaml#/Amount", description: Charged on top., examples: ["0.5"] }
    memo: { type: [string, "null"], description: The note that travels with it., examples: [null] }
    tx_hash: { $ref: "../common/schemas.yaml#/TxHash" }
    failure: { $ref: "../withdrawals/schemas.yaml#/WithdrawalFailure" }
Payout:
  type: object
  required: [id, status, currency, network, amount, fee, order_id, recipients, created_at]
  properties:
    id: { type: string, description: The payout's id., examples: [po_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status: { $ref: "#/PayoutStatus" }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
    amount: { $ref: "../common/amounts.yaml#/Amount", description: "The sum of the recipients' amounts, paid or not." }
    fee: { $ref: "../common/amounts.yaml#/Amount", description: The sum of their fees., examples: ["0.5"] }
    order_id: { type: [string, "null"], description: Your name for it., examples: [wages-2027-01] }
    recipients:
      type: array
      description: In the order in which they were given.
      items: { $ref: "#/PayoutRecipient" }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
