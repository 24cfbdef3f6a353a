Custody:
  type: object
  required:
    [
      network,
      hot_wallet,
      can_sign,
      halt_reason,
      head_height,
      scanned_height,
      assets,
      waiting_sweeps,
      unknown_transactions,
    ]
  properties:
    network: { $ref: "../common/schemas.yaml#/Network" }
    hot_wallet: { $ref: "../common/schemas.yaml#/Address", description: It pays withdrawals and fees. }
    can_sign: { type: boolean, description: False while the gateway is watch-only., examples: [true] }
    halt_reason: { type: [string, "null"], description: Why signing is halted., examples: [null] }
    head_height:
      { type: [integer, "null"], description: "The node's newest block, if a node answers.", examples: [21400312] }
    scanned_height: { type: integer, description: The newest block that has been read., examples: [21400311] }
    assets: { type: array, description: The network's coin and then its tokens., items: { $ref: "#/CustodyAsset" } }
    waiting_sweeps:
      type: array
      description: Up to 100 deposit addresses that are yet to be swept, without those that hold too little.
      examples: [[]]
      items: { $ref: "#/WaitingSweep" }
    unknown_transactions:
      type: array
      description: The oldest 100 that are not reconciled.
      examples: [[]]
      items: { $ref: "#/UnknownTransaction" }
CustodyAsset:
  type: object
  required: [currency, hot_balance, unswept, waiting_withdrawals, network_fees]
  properties:
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    hot_balance:
      type: [string, "null"]
      description: Coins in the hot wallet; `null` in the sandbox, or if no node answers.
      examples: ["1200.5"]
    unswept: { $ref: "../common/amounts.yaml#/Amount", description: Confirmed and still at deposit addresses. }
    waiting_withdrawals: { $ref: "../common/amounts.yaml#/Amount", description: Pending and not yet signed. }
    network_fees: { $ref: "../common/amounts.yaml#/Amount", description: Paid to the network so far., examples: ["0"] }
WaitingSweep:
  type: object
  required: [address, currency, amount, reason]
  properties:
    address: { $ref: "../common/schemas.yaml#/Address" }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    amount: { $ref: "../common/amounts.yaml#/Amount" }
    reason: { type: [string, "null"], description: What it waits for; `null` if it is under way., examples: [null] }
UnknownTransaction:
  type: object
  description: It spent from one of the gateway's addresses, and this database never signed it.
  required: [tx_hash, from_address, height, transfers, matching_withdrawal_ids]
  properties:
    tx_hash: { $ref: "../common/schemas.yaml#/TxHash" }
    from_address: { $ref: "../common/schemas.yaml#/Address" }
    height:
      { type: [integer, "null"], description: Its block; `null` if a reorganisation undid it., examples: [21400290] }
    transfers:
      type: array
      description: What it took.
      items:
        type: object
        required: [currency, to_address, amount]
        properties:
          currency: { $ref: "../common/schemas.yaml#/Currency" }
          to_address: { $ref: "../common/schemas.yaml#/Address" }
          amount: { $ref: "../common/amounts.yaml#/Amount" }
    matching_withdrawal_ids:
      type: array
      description: Open withdrawals that it may already have paid.
      examples: [[]]
      items: { type: string }
CustodyFinding:
  type: object
  required: [tx_hash]
  properties:
    tx_hash: { type: string, description: The unknown transaction., minLength: 1, maxLength: 128 }
    withdrawal_id:
      type: string
      description: The withdrawal that it paid, which becomes `confirmed` and is not sent again.
      minLength: 1
      maxLength: 128
    merchant_id:
      type: string
      description: The merchant to debit, for a withdrawal that this database has lost.
      minLength: 1
      maxLength: 128
    pays_no_withdrawal:
      type: boolean
      description: Needed if it has `matching_withdrawal_ids` and paid none of them.
