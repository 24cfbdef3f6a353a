Refund:
  type: object
  required:
    [
      id,
      invoice_id,
      withdrawal_id,
      status,
      currency,
      network,
      amount,
      fee,
      to_address,
      memo,
      tx_hash,
      failure,
      created_at,
    ]
  properties:
    id: { type: string, description: The refund's id., examples: [ref_0mjfk2x9q4c7h1v8z3n6t5wb] }
    invoice_id: { type: string, description: The invoice that it refunds., examples: [inv_0mjfk2x9q4c7h1v8z3n6t5wb] }
    withdrawal_id:
      { type: string, description: The withdrawal that carries it out., examples: [wd_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status: { $ref: "../withdrawals/schemas.yaml#/WithdrawalStatus" }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
    amount: { $ref: "../common/amounts.yaml#/Amount", description: What the customer gets. }
    fee: { $ref: "../common/amounts.yaml#/Amount", description: Charged to you on top., examples: ["0.5"] }
    to_address: { $ref: "../common/schemas.yaml#/Address" }
    memo: { type: [string, "null"], description: The note that travels with it., examples: [null] }
    tx_hash: { $ref: "../common/schemas.yaml#/TxHash" }
    failure: { $ref: "../withdrawals/schemas.yaml#/WithdrawalFailure" }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
