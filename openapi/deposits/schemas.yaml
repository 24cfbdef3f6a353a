Deposit:
  type: object
  required: [id, status, address, currency, network, amount, tx_hash, confirmations, created_at]
  properties:
    id: { type: string, description: The deposit's id., examples: [dep_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status:
      type: string
      description: >-
        `confirming` counts as pending, and `confirmed` as available. `reversed` means that a reorganisation took it off
        the chain; if it is mined again, it comes back under the same id.
      enum: [confirmed, confirming, reversed]
    address: { $ref: "../common/schemas.yaml#/Address" }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
    amount: { $ref: "../common/amounts.yaml#/Amount" }
    tx_hash: { $ref: "../common/schemas.yaml#/TxHash" }
    invoice_id:
      type: [string, "null"]
      description: >-
        The invoice whose address it reached, or `null`. It pays that invoice only if it has the invoice's currency and
        network. The field is absent only from events and replayed replies that an earlier release stored.
      examples: [null]
    confirmations: { type: integer, minimum: 0, description: "Blocks so far, up to the number needed.", examples: [3] }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
DepositAddress:
  type: object
  required: [id, address, currency, network, user_identifier, recent_deposits, created_at]
  properties:
    id: { type: string, description: The deposit address's id., examples: [addr_0mjfk2x9q4c7h1v8z3n6t5wb] }
    address: { $ref: "../common/schemas.yaml#/Address" }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
    user_identifier: { type: [string, "null"], description: Your name for the payer., examples: [user-17] }
    recent_deposits:
      type: array
      description: The newest deposits to this address, of any asset.
      maxItems: 20
      items: { $ref: "#/Deposit" }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
